package org.scanline.keymap.internal.kbd;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.scanline.formats.CodePage;
import org.scanline.formats.Report;
import org.scanline.keymap.KeymapSystem;
import org.scanline.keymap.internal.Accent;
import org.scanline.keymap.internal.Charsets;
import org.scanline.keymap.internal.KeymapText;
import org.scanline.keymap.internal.Meaning;
import org.scanline.keymap.internal.Span;
import org.scanline.keymap.internal.TextEdit;
import org.scanline.keymap.internal.convert.Losses;
import org.scanline.keymap.table.SysconsEntry;

/** Moves a {@code .kbd} file to another code page or variant by rewriting only the characters beyond ASCII. */
final class KbdRecoder {
    private KbdRecoder() {}

    static KeymapText recode(KeymapText file, KbdParser.Result parsed, Optional<CodePage> page, Report report) {
        KbdNames source = new KbdNames(parsed.table().codePage());
        KbdNames target = new KbdNames(page);
        Losses losses = new Losses();
        NavigableMap<Integer, Span> spans = new TreeMap<>();
        NavigableMap<Integer, Optional<String>> replacements = new TreeMap<>();
        for (KbdLexer.Word word : parsed.highCharacters()) {
            Meaning meaning = source.meaning(word.entry());
            Optional<String> name = target.name(meaning);
            if (name.isEmpty()) {
                losses.addBinding(meaning, KeymapSystem.SYSCONS, page);
            }
            spans.put(word.span().start(), word.span());
            replacements.put(word.span().start(), name);
        }
        TextEdit edit = file.edit();
        parsed.accents().forEach((index, accent) -> {
            int own = ToSyscons.ownCharacter(Accent.values()[index].spacing(), target);
            replacements.computeIfPresent(
                    accent.character().start(),
                    (at, name) -> name.or(() -> Optional.of(KbdNames.spell(SysconsEntry.character(own)))));
            for (KbdParser.PairPlace pair : accent.pairs()) {
                Map<Integer, Optional<String>> inside =
                        replacements.subMap(pair.whole().start(), pair.whole().end());
                if (inside.containsValue(Optional.empty())) {
                    inside.clear();
                    edit.replace(pair.whole(), "");
                }
            }
        });
        spans.keySet().retainAll(replacements.keySet());
        spans.forEach((at, span) -> edit.replaceAligned(
                span, replacements.getOrDefault(at, Optional.empty()).orElse("nop")));
        Charsets.declare(file, page, edit);
        losses.tell(report);
        return edit.apply();
    }
}
