package org.scanline.deploy.transfer.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Turns a shipment into the files of its folder: the payload, the lines for each settings file, and the instructions. */
public final class Packer {
    public static final String INSTRUCTIONS = "README.txt";

    private static final String TRIAL = "try.sh";
    private static final String BEGIN = "# BEGIN scanline";
    private static final String END = "# END scanline";
    private static final String HEADING = "A console for %s, exported by Scanline";
    private static final String LIST = "Files of this export";
    private static final String INDENT = "    ";

    private static final int WIDTH = 64;

    private final Shipment shipment;
    private final Installation system;

    public Packer(Shipment shipment, Installation system) {
        this.shipment = shipment;
        this.system = system;
    }

    /** The files by name, the instructions first. */
    public Map<String, byte[]> pack() {
        List<String> boot = shipment.commands().atBoot(system.screens());
        if (!boot.isEmpty()) {
            shipment.append(SettingsFile.RC_LOCAL, boot.toArray(String[]::new));
        }
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put(INSTRUCTIONS, new byte[0]);
        files.put(TRIAL, encoded(trial()));
        shipment.lines()
                .forEach((file, lines) -> files.put(
                        file.fileName(),
                        file == SettingsFile.KEYCAP
                                ? block(file, lines).getBytes(ISO_8859_1)
                                : encoded(block(file, lines))));
        files.putAll(shipment.files());
        files.put(INSTRUCTIONS, instructions(files.keySet()).getBytes(UTF_8));
        return files;
    }

    /** The files of the export that these instructions came with; none if they are some other text. */
    public static List<String> filesListedIn(String instructions) {
        if (!instructions.lines().findFirst().orElse("").matches(HEADING.formatted(".*"))) {
            return List.of();
        }
        return instructions
                .lines()
                .dropWhile(line -> !line.equals(LIST))
                .map(String::strip)
                .filter(line -> line.matches("\\w[\\w.-]*"))
                .toList();
    }

    /** A tool passes on the bytes of its arguments, which must therefore be in the console's character set. */
    private byte[] encoded(String script) {
        return shipment.console().codePage().map(page -> page.encode(script)).orElseGet(() -> script.getBytes(UTF_8));
    }

    private String trial() {
        return "#!/bin/sh\n# Sets up the screen that it is run on, until the next boot.\ncd \"$(dirname \"$0\")\" || exit\n"
                + text(shipment.commands().trial());
    }

    /** It starts with an empty line because the file that it is appended to may lack its last line end. */
    private String block(SettingsFile file, List<String> lines) {
        if (file == SettingsFile.CMDLINE) {
            return String.join(" ", lines) + "\n";
        }
        return "\n" + text(List.of(BEGIN, shipment.description())) + text(lines) + END + "\n";
    }

    private String instructions(Set<String> files) {
        List<String> losses = shipment.losses().stream()
                .map(loss -> "- " + loss.replaceAll("[\\p{Cc}\\v]", " "))
                .toList();
        String prepare = shipment.lines().containsKey(SettingsFile.KEYCAP)
                ? "kcon finds a keymap only after the step for keycap.pcvt below.\n"
                : "";
        return HEADING.formatted(shipment.target().title()) + "\n\n"
                + "Copy this folder to the machine, and work in it as root.\n"
                + section(
                        "Try it",
                        "On a text console, with a second way in at hand in case the keymap is wrong:\n\n" + INDENT
                                + "sh " + TRIAL + "\n\nThat lasts until the next boot.\n" + prepare)
                + section("Keep it", keep())
                + section("Undo it", undo())
                + section("What is lost", losses.isEmpty() ? "Nothing.\n" : text(losses))
                + section(LIST, commands(List.copyOf(files)));
    }

    private String keep() {
        List<String> paragraphs = new ArrayList<>();
        if (shipment.hasFiles()) {
            paragraphs.add(commands(List.of(
                    "mkdir -p " + Shipment.HOME,
                    "cp " + String.join(" ", shipment.files().keySet()) + " " + Shipment.HOME)));
        }
        String said = "";
        for (SettingsFile file : shipment.lines().keySet()) {
            if (!file.advice().isEmpty() && !file.advice().equals(said)) {
                said = file.advice();
                paragraphs.add(said + "\n");
            }
            if (file.isAppended()) {
                paragraphs.add(commands(List.of(
                        "cat " + file.fileName() + " >> " + file.places().get(0))));
            }
        }
        shipment.advice().forEach(advice -> paragraphs.add(advice + "\n"));
        paragraphs.add(system.afterwards() + "\n");
        paragraphs.add("Before installing a newer export, undo the older one.\n");
        return String.join("\n", paragraphs).replaceAll("(?m)^(" + INDENT + ".*\n)\n(?=" + INDENT + ")", "$1");
    }

    private String undo() {
        Set<SettingsFile> files = shipment.lines().keySet();
        List<String> places = files.stream()
                .filter(SettingsFile::isAppended)
                .map(file -> file.places().get(0))
                .toList();
        return "Delete the lines from '" + BEGIN + "' to '" + END + "' in:\n\n" + commands(places) + "\n"
                + (files.contains(SettingsFile.CMDLINE)
                        ? "Take the words of cmdline off the kernel's command line.\n"
                        : "")
                + (files.contains(SettingsFile.KERNEL) ? "Go back to the old kernel.\n" : "")
                + (!shipment.hasFiles() ? "" : "Remove the folder " + Shipment.HOME + ".\n")
                + system.afterwards() + "\n";
    }

    private static String section(String title, String body) {
        return "\n\n" + title + "\n" + "-".repeat(title.length()) + "\n\n"
                + text(body.lines().map(Packer::wrapped).toList());
    }

    /** Commands stay whole. */
    private static String wrapped(String line) {
        String lineEnd = line.startsWith("- ") ? "\n  " : "\n";
        return line.startsWith(INDENT)
                ? line
                : line.replaceAll("(\\S.{0,%d})(?: +|$)".formatted(WIDTH - 1), "$1" + lineEnd)
                        .stripTrailing();
    }

    private static String commands(List<String> lines) {
        return text(lines).indent(INDENT.length());
    }

    private static String text(List<String> lines) {
        return lines.stream().map(line -> line + "\n").collect(Collectors.joining());
    }
}
