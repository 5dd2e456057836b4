package org.scanline.keymap.internal.linux;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.scanline.formats.FileNames;
import org.scanline.keymap.RefusedEdit;
import org.scanline.keymap.internal.KeymapText;
import org.scanline.keymap.internal.Span;
import org.scanline.keymap.internal.TextEdit;
import org.scanline.keymap.internal.linux.KmapContents.Rule;
import org.scanline.keymap.table.ComposeRule;
import org.scanline.keymap.table.LinuxTable;

/** Changes compose rules in the keymap's own file. The first rule for a pair wins, and a file's first rule ousts the kernel's. */
final class RuleEditor {
    private RuleEditor() {}

    static LinuxKeymap with(LinuxKeymap keymap, ComposeRule wanted) {
        Optional<LinuxKeymap> changed = keymap.attempt(adding(keymap, wanted))
                .filter(edited -> edited.composeRules().contains(wanted));
        return changed.isPresent() || keymap.contents().unicodeSwitches.isEmpty()
                ? changed.orElseThrow()
                : with(keymap.withUnicode(), wanted);
    }

    static LinuxKeymap without(LinuxKeymap keymap, ComposeRule unwanted) {
        TextEdit edit = keymap.file().edit();
        List<Rule> rules = keymap.contents().rules;
        if (rules.isEmpty() && keymap.composeRules().stream().anyMatch(rule -> samePair(rule, unwanted))) {
            others(keymap.composeRules().stream(), unwanted).forEach(edit::appendLine);
        }
        for (Site site : rules.stream()
                .filter(rule -> samePair(rule.rule(), unwanted))
                .map(Rule::site)
                .distinct()
                .toList()) {
            if (!site.isOwn()) {
                throw new RefusedEdit("the rule is on line %d of the included file %s; give it another result instead"
                        .formatted(
                                site.origin().line(),
                                FileNames.unpackedName(site.file().name())));
            }
            // "compose as usual" is one statement for many rules, of which the others stay.
            List<String> rest = others(
                    rules.stream().filter(rule -> rule.site().equals(site)).map(Rule::rule), unwanted);
            if (rest.isEmpty()) {
                site.remove(edit);
            } else {
                edit.replace(site.span(), String.join("\n", rest));
            }
        }
        return keymap.attempt(edit).orElseThrow();
    }

    private static TextEdit adding(LinuxKeymap keymap, ComposeRule wanted) {
        KeymapText file = keymap.file();
        List<Rule> rules = keymap.contents().rules;
        String line = KmapPrinter.compose(wanted);
        if (rules.isEmpty()) {
            TextEdit edit = file.edit().appendLine(line);
            if (keymap.contents().endsInLatin1()) {
                return edit.appendLine("compose as usual for \"iso-8859-1\"");
            }
            others(keymap.composeRules().stream(), wanted).forEach(edit::appendLine);
            return edit;
        }
        Optional<Rule> old = rules.stream()
                .limit(LinuxTable.MAX_COMPOSE_RULES)
                .filter(rule -> samePair(rule.rule(), wanted))
                .findFirst();
        Optional<Span> result = old.filter(rule -> rule.site().isOwn()).flatMap(Rule::result);
        if (result.isPresent()) {
            return file.edit().replace(result.get(), KmapPrinter.character(wanted.result()));
        }
        if (old.isPresent() || rules.size() >= LinuxTable.MAX_COMPOSE_RULES) {
            return file.edit()
                    .insertLine(
                            file.lineStart(
                                    old.orElse(rules.get(0)).site().anchor().start()),
                            line);
        }
        return file.edit()
                .insertLine(
                        file.nextLineStart(
                                rules.get(rules.size() - 1).site().anchor().end()),
                        line);
    }

    private static List<String> others(Stream<ComposeRule> rules, ComposeRule excepted) {
        return rules.filter(rule -> !samePair(rule, excepted))
                .map(KmapPrinter::compose)
                .toList();
    }

    private static boolean samePair(ComposeRule one, ComposeRule other) {
        return one.first() == other.first() && one.second() == other.second();
    }
}
