package org.scanline.deploy.transfer.internal.system;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scanline.console.Setting;
import org.scanline.console.Size;
import org.scanline.deploy.transfer.internal.Draft;
import org.scanline.deploy.transfer.internal.SettingsFile;
import org.scanline.deploy.transfer.internal.Shelf;
import org.scanline.deploy.transfer.internal.Statement;
import org.scanline.deploy.transfer.internal.SystemFiles;
import org.scanline.font.BitmapFont;
import org.scanline.font.FontFormats;
import org.scanline.font.UnicodeTables;
import org.scanline.formats.CodePage;
import org.scanline.formats.FileNames;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.formats.Report;
import org.scanline.formats.Source;
import org.scanline.keymap.BuiltInLayout;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapFormats;
import org.scanline.keymap.KeymapSystem;
import org.scanline.palette.PaletteFormats;

/** Finds the font, keymap, screen map and palette that a Linux system loads. What is read later wins. */
final class LinuxFiles {
    private static final Shelf FONTS = Shelf.of(
            "/usr/share/consolefonts /usr/share/kbd/consolefonts /usr/lib/kbd/consolefonts /etc/console-setup",
            ".psfu .psf .cp .fnt");
    private static final Shelf KEYMAPS =
            Shelf.of("/usr/share/keymaps /usr/share/kbd/keymaps /usr/lib/kbd/keymaps /etc/console-setup", ".kmap .map");
    private static final String TRANSLATIONS =
            "/usr/share/consoletrans /usr/share/kbd/consoletrans /usr/lib/kbd/consoletrans";
    private static final Shelf SCREEN_MAPS = Shelf.of(TRANSLATIONS, ".acm .trans _to_uni.trans");
    private static final Shelf TABLES =
            Shelf.of(TRANSLATIONS + " /usr/share/kbd/unimaps /usr/lib/kbd/unimaps", ".uni .sfm");

    /** A file as a statement names it. */
    private record Named(Statement by, String name) {
        static Named of(Statement assignment) {
            return new Named(assignment, assignment.value().strip());
        }
    }

    private final SystemFiles files;
    private final Draft draft;
    private Optional<Named> font = Optional.empty();
    private Optional<Named> table = Optional.empty();
    private Optional<Named> screenMap = Optional.empty();
    private Optional<Named> keymap = Optional.empty();
    private Optional<Statement> xkbLayout = Optional.empty();

    LinuxFiles(SystemFiles files, Draft draft) {
        this.files = files;
        this.draft = draft;
    }

    /** Here FONT_MAP is the Unicode table. */
    void readConsoleSetup() {
        Function<String, Optional<Statement>> setup = name -> files.variable(SettingsFile.CONSOLE_SETUP, name);
        font = setup.apply("FONT")
                .map(this::firstFont)
                .or(() -> setup.apply("FONTFACE").map(this::stockFont));
        table = setup.apply("FONT_MAP").map(Named::of);
        screenMap = setup.apply("CONSOLE_MAP").or(() -> setup.apply("ACM")).map(Named::of);
        keymap = files.variable(SettingsFile.KEYBOARD, "KMAP")
                .or(() -> setup.apply("KMAP"))
                .map(Named::of);
        xkbLayout = files.variable(SettingsFile.KEYBOARD, "XKBLAYOUT");
        setup.apply("CHARMAP").ifPresent(charmap -> {
            Optional<CodePage> page = CodePage.named(charmap.value());
            if (page.isPresent() || screenMap.isPresent()) {
                draft.set(charmap, KernelParameters.ENCODING, page.isPresent() ? "8-bit" : "utf-8");
            }
            page.ifPresent(known -> draft.set(charmap, Setting.CHARSET, known.name()));
        });
    }

    private Named firstFont(Statement fonts) {
        if (fonts.fields().size() > 1) {
            draft.warn(fonts, "only the first of these fonts is taken; merge the others into it in the font editor");
        }
        return new Named(fonts, fonts.fields().stream().findFirst().orElse(""));
    }

    /** The names of console-setup's fonts give the height first, and a width only if it is not 8. */
    private Named stockFont(Statement face) {
        String codeSet = files.value(SettingsFile.CONSOLE_SETUP, "CODESET");
        String size = files.value(SettingsFile.CONSOLE_SETUP, "FONTSIZE").replaceAll("^8x|x8$|^guess$", "");
        Optional<Size> cell = Size.parse(size).filter(given -> given.columns() < given.rows());
        String set = codeSet.isEmpty() || codeSet.equals("guess") ? "Uni2" : codeSet;
        return new Named(
                face,
                set + "-" + face.value()
                        + cell.map(given -> given.rows() + "x" + given.columns())
                                .orElse(size.isEmpty() ? "16" : size));
    }

    /** Here FONT_MAP is the screen map. The kernel's parameters have the same names after {@code vconsole.}. */
    void readVconsole(List<Statement> assignments) {
        for (Statement each : assignments) {
            Optional<Named> named =
                    Optional.of(Named.of(each)).filter(file -> !file.name().equals("@kernel"));
            if (each.value().isBlank() && !each.computed()) {
                continue;
            }
            switch (each.name()
                    .toUpperCase(Locale.ROOT)
                    .replace("VCONSOLE.", "")
                    .replace('.', '_')) {
                case "FONT" -> font = named;
                case "FONT_MAP" -> screenMap = named;
                case "FONT_UNIMAP" -> table = named;
                case "KEYMAP" -> keymap = named;
                case "XKBLAYOUT" -> xkbLayout = Optional.of(each);
                case "KEYMAP_TOGGLE" -> draft.warn(each, "the second keymap is left out");
                default -> {
                    // The rest is for graphical sessions.
                }
            }
        }
    }

    /** The running kernel knows its palette best. Ubuntu loads /etc/vtrgb at boot. */
    void readPalette() throws FormatException {
        List<Statement> channels = new ArrayList<>();
        for (String channel : List.of("default_red", "default_grn", "default_blu")) {
            Optional<Path> file = files.file("/sys/module/vt/parameters/" + channel);
            if (file.isPresent()) {
                String levels = Source.open(file.get()).text().content().strip();
                channels.add(Statement.of(file.get(), 1, "vt." + channel + "=" + levels));
            }
        }
        draft.putPalette(channels, "linux-cmdline");
        if (channels.isEmpty()) {
            files.file("/etc/vtrgb")
                    .ifPresent(
                            file -> draft.read(Statement.of(file, 1, "vtrgb"), file, PaletteFormats.ALL, Options.NONE)
                                    .ifPresent(found -> draft.put(
                                            Setting.PALETTE,
                                            "colours.vtrgb",
                                            found.source().bytes())));
        }
    }

    /** Takes a call that loads a file, and tells whether it was one. */
    boolean readCall(Statement call) {
        boolean modelled =
                call.arguments().size() == 1 && !call.arguments().get(0).startsWith("-");
        if (modelled && call.name().equals("chvt")) {
            draft.addStartup(call);
            return true;
        }
        // Keymap and palette are those of all screens, whichever they are loaded from.
        if (modelled && call.name().equals("setfont") && call.isOnOneScreen()) {
            draft.addStartup(draft.withFileCopied(call, call.words().get(0), FontFormats.ALL, FONTS));
            return true;
        }
        Set<String> values = Stream.of("-m", "-u", "-C")
                .filter(flag -> call.name().equals("setfont") || flag.equals("-C"))
                .flatMap(flag -> call.option(flag).stream())
                .collect(Collectors.toSet());
        Optional<Named> operand = call.arguments().stream()
                .filter(word -> !word.startsWith("-") && !values.contains(word))
                .findFirst()
                .map(name -> new Named(call, name));
        switch (call.name()) {
            case "setfont" -> {
                font = operand.or(() -> font);
                screenMap = call.option("-m").map(name -> new Named(call, name)).or(() -> screenMap);
                table = call.option("-u").map(name -> new Named(call, name)).or(() -> table);
            }
            case "loadkeys" -> keymap = operand.or(() -> keymap);
            case "setvtrgb" -> operand.ifPresent(file -> draft.copy(call, Setting.PALETTE, file.name(), Shelf.NONE));
            default -> {
                return false;
            }
        }
        return true;
    }

    /** Copies in the files that won. */
    void finish() throws FormatException {
        if (font.isPresent()) {
            copyFont(font.get());
        }
        screenMap.ifPresent(map -> {
            draft.copy(map.by(), Setting.SCREEN_MAP, map.name(), SCREEN_MAPS);
            if (!draft.configuration().isSet(KernelParameters.ENCODING)) {
                draft.set(map.by(), KernelParameters.ENCODING, "utf-8");
            }
        });
        if (keymap.isPresent()) {
            copyKeymap(keymap.get());
        } else if (xkbLayout.isPresent()) {
            readXkbLayout(xkbLayout.get());
        }
    }

    private void copyFont(Named named) throws FormatException {
        Optional<Draft.Found<BitmapFont>> found =
                draft.find(named.by(), named.name(), FONTS, FontFormats.ALL, Options.NONE);
        Optional<Path> tableFile = table.flatMap(given -> files.find(given.by(), given.name(), TABLES));
        if (table.isPresent() && tableFile.isEmpty()) {
            draft.warn(
                    table.get().by(),
                    "cannot find the Unicode table '" + table.get().name() + "'");
        }
        if (found.isPresent() && tableFile.isPresent()) {
            BitmapFont mapped = UnicodeTables.apply(found.get().value(), Source.open(tableFile.get()), new Report(""));
            draft.put(Setting.FONT, FileNames.stem(found.get().name()) + ".psf", FontFormats.PSF, mapped, Options.NONE);
        } else if (found.isPresent()) {
            draft.put(Setting.FONT, found.get());
        }
    }

    /** The files that it includes stay behind, so the copy is flat. */
    private void copyKeymap(Named named) throws FormatException {
        Optional<Draft.Found<Keymap>> found =
                draft.find(named.by(), named.name(), KEYMAPS, KeymapFormats.ALL, Options.NONE);
        if (found.isPresent() && found.get().value().includes().children().isEmpty()) {
            draft.put(Setting.KEYMAP, found.get());
        } else if (found.isPresent()) {
            draft.put(
                    Setting.KEYMAP,
                    FileNames.stem(found.get().name()) + ".kmap",
                    KeymapFormats.FLAT_KMAP,
                    found.get().value(),
                    Options.NONE);
        }
    }

    /** Only ckbcomp can turn an XKB layout into a keymap, but setupcon keeps its last result. */
    private void readXkbLayout(Statement layout) throws FormatException {
        Optional<Path> cached = files.file("/etc/console-setup/cached_UTF-8_del.kmap.gz");
        if (cached.isPresent()) {
            draft.read(layout, cached.get(), KeymapFormats.ALL, Options.NONE)
                    .ifPresent(found -> draft.put(
                            Setting.KEYMAP, "keys.kmap", found.source().bytes()));
            return;
        }
        String id = layout.value().replace("gb", "uk");
        Optional<BuiltInLayout> similar = Stream.of(BuiltInLayout.values())
                .filter(each -> each.id().equals(id))
                .findFirst();
        if (similar.isPresent()) {
            draft.put(
                    Setting.KEYMAP,
                    id + ".kmap",
                    KeymapFormats.FLAT_KMAP,
                    similar.get().keymap(KeymapSystem.LINUX),
                    Options.NONE);
        }
        String fate = similar.isPresent() ? "Scanline's own layout stands in for it" : "it is left out";
        draft.warn(
                layout,
                "'%s' is an XKB layout, and %s; 'ckbcomp -compact LAYOUT' prints the real keymap"
                        .formatted(layout.value(), fate));
    }
}
