package org.scanline.console.internal.syscons;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;
import org.scanline.console.Setup;
import org.scanline.console.internal.syscons.saver.Savers;
import org.scanline.font.BitmapFont;
import org.scanline.formats.CodePage;
import org.scanline.keymap.table.SysconsTable;
import org.scanline.screenmap.ScreenMap;

/** Does what the boot scripts would: loads a setup's files and settings, and later those that have changed. */
final class Loader {
    private final Syscons sc;
    private Setup setup;
    private CodePage textCodePage;

    Loader(Syscons sc, Setup setup) {
        this.sc = sc;
        this.setup = setup;
        this.textCodePage = textCodePage(setup);
        loadFonts();
        loadKeymap();
        loadScreenMap();
        sc.display.loadPalette(setup.palette());
        setup.configuration().settings().forEach(setting -> apply(setting.key()));
        if (!setup.fonts().isEmpty() && !sc.fonts.canLoad()) {
            sc.machine.notice("This adapter cannot load fonts, so it shows its own.");
        }
    }

    /** The character set of programs. */
    CodePage textCodePage() {
        return textCodePage;
    }

    boolean update(Setup next) {
        Setup last = setup;
        if (!next.fonts().stream().allMatch(Fonts::fits)
                || !heights(next).equals(heights(last))
                || textCodePage(next) != textCodePage) {
            return false;
        }
        setup = next;
        sc.terminals.setConfiguration(next.configuration());
        sc.idle.activity();
        List<BitmapFont> fonts = next.fonts();
        if (IntStream.range(0, fonts.size())
                        .anyMatch(index -> fonts.get(index) != last.fonts().get(index))
                || next.screenMap().isPresent() != last.screenMap().isPresent()) {
            loadFonts();
        }
        if (!next.keymap().equals(last.keymap())) {
            loadKeymap();
        }
        if (!next.screenMap().equals(last.screenMap())) {
            loadScreenMap();
        }
        if (!next.palette().equals(last.palette())) {
            sc.display.loadPalette(next.palette());
        }
        next.configuration().differences(last.configuration()).forEach(this::apply);
        return true;
    }

    static List<Integer> heights(Setup setup) {
        return setup.fonts().stream().map(BitmapFont::height).toList();
    }

    /** Takes the first statement of a code page: the configuration's, the screen map's name, the font's, the keymap's. */
    private CodePage textCodePage(Setup of) {
        Configuration configuration = of.configuration();
        CodePage fallback = sc.options.builtInFonts().orElse(CodePage.CP437);
        return configuration
                .codePage()
                .or(() -> CodePage.guess(configuration.get(Setting.SCREEN_MAP)))
                .or(() -> of.fonts().stream()
                        .flatMap(font -> font.codePage().stream())
                        .findFirst())
                .or(() -> of.keymap()
                        .flatMap(keymap ->
                                keymap.sysconsTable(Optional.of(fallback)).codePage()))
                .orElse(fallback);
    }

    private void loadFonts() {
        // A screen map is there to translate for a font in another code page, usually the adapter's own.
        boolean mapped = setup.screenMap().isPresent();
        CodePage page = sc.options.builtInFonts().orElse(mapped ? CodePage.CP437 : textCodePage);
        boolean stated = !mapped && setup.configuration().codePage().isPresent();
        sc.fonts.powerOn(setup.fonts(), page, stated, sc.terminals.bootLayout().fontHeight());
        sc.display.reloadFont();
    }

    private void loadKeymap() {
        boolean unicode = CodePage.namesUnicode(setup.configuration().get(Setting.CHARSET));
        Optional<CodePage> page = unicode ? Optional.empty() : Optional.of(textCodePage);
        sc.keys.load(setup.keymap()
                .map(keymap -> keymap.sysconsTable(page).loadedOver(SysconsTable.US))
                .orElse(SysconsTable.US));
    }

    private void loadScreenMap() {
        sc.screenMap.load(sc.fonts.bytesOf(setup.screenMap().orElse(ScreenMap.IDENTITY)));
    }

    private void apply(String key) {
        Configuration configuration = setup.configuration();
        switch (key) {
            case Setting.CURSOR -> SettingWords.cursor(configuration.get(key)).ifPresent(sc.display::setCursorType);
            case Setting.BELL -> SettingWords.bell(configuration.get(key)).ifPresent(this::applyBell);
            case Setting.SAVER -> sc.idle.setSaver(Savers.named(configuration.get(key)));
            case Setting.BLANK_TIME -> sc.idle.setBlankTime(configuration.number(key));
            case Setting.MOUSE -> sc.mouse.setOn(configuration.flag(key) && sc.options.mouse());
            case Setting.KEY_REPEAT ->
                SettingWords.repeat(configuration.get(key)).ifPresent(sc.keys::setRepeat);
            default -> {
                // The rest belong to each terminal, which reads them when it comes into being.
            }
        }
    }

    private void applyBell(SettingWords.BellStyle style) {
        sc.bell.setType(style.type());
        sc.terminals.existing().forEach(terminal -> terminal.setBell(style));
    }
}
