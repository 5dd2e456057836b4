package org.scanline.ui.live;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.scanline.console.Configuration;
import org.scanline.console.Console;
import org.scanline.console.Setting;
import org.scanline.console.Setup;
import org.scanline.font.BitmapFont;
import org.scanline.font.design.BuiltInFonts;
import org.scanline.formats.Diagnostic;
import org.scanline.formats.FormatException;
import org.scanline.keymap.Keymap;
import org.scanline.palette.Palette;
import org.scanline.screenmap.Pages;
import org.scanline.screenmap.ScreenMap;
import org.scanline.ui.Document;

/** Decides which console shows the active document, and updates or replaces it. Not thread-safe. */
final class Switchboard {
    /** Makes a console. */
    @FunctionalInterface
    interface Power {
        Console on(Setup setup) throws FormatException;
    }

    /** A subject's overrides hold until its own driver, adapter or size is edited. */
    private record Choice(List<String> basis, Overrides overrides) {}

    private final OpenFiles files = new OpenFiles();
    private final Map<Optional<Path>, Choice> choices = new HashMap<>();
    private final Power power;
    private Showing showing;
    private boolean wantsNewConsole;
    private Optional<PaletteTrial> trial = Optional.empty();

    /** The files that were open, in order, when {@link #home} was looked for. */
    private List<Path> homeFoundFor = List.of();

    private Optional<Path> home = Optional.empty();

    Switchboard(Power power) {
        this.power = power;
        try {
            showing = new Showing(power.on(Setup.DEFAULT), Optional.empty(), false, Optional.empty());
        } catch (FormatException e) {
            throw new IllegalStateException("the default console reads no file", e);
        }
    }

    Showing showing() {
        return showing;
    }

    void changeOverrides(UnaryOperator<Overrides> change) {
        Choice choice = choices.getOrDefault(showing.subject(), new Choice(List.of(), Overrides.NONE));
        choices.put(showing.subject(), new Choice(choice.basis(), change.apply(choice.overrides())));
    }

    void tryPalette(Optional<PaletteTrial> newTrial) {
        trial = newTrial;
    }

    void forgetConsole() {
        wantsNewConsole = true;
    }

    void forgetHome() {
        homeFoundFor = List.of();
    }

    /** Shows the first of the documents. What cannot be shown leaves the last good picture, and a problem. */
    void follow(List<Document<?>> documents) {
        List<Path> paths = documents.stream().map(Document::path).toList();
        choices.keySet()
                .removeIf(subject -> !subject.equals(showing.subject())
                        && subject.filter(path -> !paths.contains(path)).isPresent());
        try {
            if (documents.isEmpty()) {
                show(Setup.DEFAULT, Optional.empty());
            } else if (documents.get(0).value() instanceof Configuration) {
                showConfiguration(paths.get(0));
            } else {
                if (!paths.equals(homeFoundFor)) {
                    home = Homes.of(paths.get(0), files);
                    homeFoundFor = paths;
                }
                showPart(documents.get(0));
            }
        } catch (FormatException e) {
            report(e);
        }
    }

    /** A file whose configuration is broken is still worth seeing by itself. */
    private void showPart(Document<?> document) throws FormatException {
        try {
            if (home.isPresent()) {
                showConfiguration(home.get());
                return;
            }
        } catch (FormatException e) {
            showAlone(document);
            throw e;
        }
        showAlone(document);
    }

    private void showConfiguration(Path file) throws FormatException {
        show(Setup.load(files.configuration(file), files), Optional.of(file));
    }

    private void showAlone(Document<?> document) throws FormatException {
        Object value = document.value();
        String format = document.format().id();
        Optional<Path> subject = Optional.of(document.path());
        if (value instanceof BitmapFont font) {
            show(Setup.forFont(font, format), subject);
        } else if (value instanceof Keymap keymap) {
            show(Setup.forKeymap(keymap, format), subject);
        } else if (value instanceof Palette palette) {
            show(Setup.forPalette(palette, format), subject);
        } else if (value instanceof ScreenMap map) {
            Pages pages = Pages.of(map, document.path().toString(), document.options());
            show(inPages(pages, Setup.forScreenMap(map, format)), subject);
        }
    }

    /** A map shows only in 8-bit text, and makes sense only with the text and the font that it was made for. */
    private static Setup inPages(Pages pages, Setup setup) {
        return setup.withConfiguration(setup.configuration()
                        .override(Setting.CHARSET, pages.text().name()))
                .withFonts(Stream.of(16, 14, 8)
                        .map(height -> BuiltInFonts.of(pages.font(), height))
                        .toList());
    }

    private void show(Setup setup, Optional<Path> subject) throws FormatException {
        List<String> basis = Overrides.basis(setup.configuration());
        Choice choice = choices.get(subject);
        boolean holds =
                choice != null && (choice.basis().isEmpty() || choice.basis().equals(basis));
        Overrides overrides = holds && choice != null ? choice.overrides() : Overrides.NONE;
        choices.put(subject, new Choice(basis, overrides));
        Setup overridden = overrides.applyTo(setup);
        try {
            connect(overridden, subject, overridden != setup);
        } catch (FormatException e) {
            if (overridden == setup) {
                throw e;
            }
            choices.remove(subject);
            connect(setup, subject, false);
            report(e);
        }
    }

    private void connect(Setup own, Optional<Path> subject, boolean overridden) throws FormatException {
        Setup setup = trial.map(colours -> colours.applyTo(own, subject)).orElse(own);
        Console console = showing.console();
        if (wantsNewConsole || !console.update(setup)) {
            console = power.on(setup);
            wantsNewConsole = false;
        }
        Optional<String> failedCommand = console.startupResults().stream()
                .filter(result -> result.status() != 0)
                .map(result -> "Start-up command \"" + result.command() + "\": "
                        + result.errors().lines().findFirst().orElse("failed"))
                .findFirst();
        showing = new Showing(console, subject, overridden, failedCommand);
    }

    private void report(FormatException failure) {
        Diagnostic fault = failure.diagnostic();
        String name = fault.file().substring(fault.file().lastIndexOf(File.separatorChar) + 1);
        boolean ofFile = !name.equals(Configuration.DEFAULT.name());
        showing = showing.withProblem(Optional.of((ofFile ? name + ": " : "") + fault.message()));
    }
}
