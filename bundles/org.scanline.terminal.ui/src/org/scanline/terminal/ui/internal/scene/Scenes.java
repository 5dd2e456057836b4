package org.scanline.terminal.ui.internal.scene;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scanline.formats.PackagedFiles;

/** The built-in scenes. */
public enum Scenes implements Scene {
    GLYPHS("Glyph chart", Charts::glyphs),
    CHARACTERS("Character chart", Charts::characters),
    COLOURS("Colour chart", Charts::colours),
    BOXES("Box drawing", stage -> stage.print(lines("boxes.txt"))),
    PROSE("Prose", Scenes::prose),
    SOURCE("Source code", Scenes::source),
    BOOT("Boot messages", Scenes::boot);

    private static final Pattern TOKEN = Pattern.compile(
            "(/\\*.*\\*/)|(\"[^\"]*\"|'[^']*'|\\b\\d\\w*)|(^#\\w+)|\\b(static|const|int|void|unsigned|char|for|if|else|return)\\b");

    /** The SGR colour for each group of {@link #TOKEN}. */
    private static final List<String> TOKEN_COLOURS = List.of("36", "31;1", "35;1", "33;1");

    private final String title;
    private final Consumer<Stage> painter;

    Scenes(String title, Consumer<Stage> painter) {
        this.title = title;
        this.painter = painter;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public void draw(Stage stage) {
        painter.accept(stage);
    }

    /** Leaves out the languages that the character set cannot write. */
    private static void prose(Stage stage) {
        stage.print(lines("prose.txt").stream().filter(stage::canShow).toList());
    }

    private static void source(Stage stage) {
        stage.print(lines("source.txt").stream()
                .map(line -> TOKEN.matcher(line).replaceAll(Scenes::highlight))
                .toList());
    }

    private static String highlight(MatchResult token) {
        int group = 1;
        while (token.group(group) == null) {
            group++;
        }
        return Matcher.quoteReplacement("\033[" + TOKEN_COLOURS.get(group - 1) + 'm' + token.group() + Stage.PLAIN);
    }

    /** What comes before the blank line is printed by the kernel, in its own colours. */
    private static void boot(Stage stage) {
        List<String> lines = lines("boot.txt");
        int blank = lines.indexOf("");
        stage.printAsKernel(lines.subList(0, blank));
        stage.print(lines.subList(blank + 1, lines.size()).stream()
                .map(line -> line.replace(" ok ", "\033[32m ok " + Stage.PLAIN)
                        .replace("fail]", "\033[31mfail" + Stage.PLAIN + ']'))
                .toList());
    }

    private static List<String> lines(String resource) {
        return PackagedFiles.text(Scenes.class, resource).lines().toList();
    }
}
