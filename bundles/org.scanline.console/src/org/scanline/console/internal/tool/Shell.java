package org.scanline.console.internal.tool;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.scanline.console.Configuration;
import org.scanline.console.Setup;
import org.scanline.console.ToolHelp;
import org.scanline.console.ToolResult;
import org.scanline.formats.Suggestions;

/** Runs command lines on a driver's tools, and on nothing else. */
public final class Shell {
    private static final String HELP = "help";
    private static final int NOT_FOUND = 127;

    private final Map<String, Tool> tools = new LinkedHashMap<>();
    private final List<String> devices;

    /** The devices are the screens' ttys, in order. */
    public Shell(List<Tool> tools, List<String> devices) {
        this.devices = devices;
        tools.forEach(tool -> this.tools.put(tool.help().name(), tool));
    }

    public List<ToolHelp> help() {
        return tools.values().stream().map(Tool::help).toList();
    }

    public ToolResult run(String line, int screen, Setup setup) {
        CommandLine command;
        try {
            command = CommandLine.parse(line);
        } catch (ToolFailure e) {
            return new ToolResult(line, 2, new byte[0], "syntax error: " + e.getMessage() + "\n");
        }
        List<String> words = command.words();
        if (words.isEmpty()) {
            return new ToolResult(line, 0, new byte[0], "");
        }
        int target = command.device().map(devices::indexOf).orElse(screen);
        if (target < 0) {
            String known = "the screens are " + devices.get(0) + " to " + devices.get(devices.size() - 1);
            return new ToolResult(
                    line, 1, new byte[0], "cannot open " + command.device().get() + "; " + known + "\n");
        }
        Invocation call = new Invocation(words.get(0), words.subList(1, words.size()), target, setup);
        return call.result(line, run(words.get(0), call));
    }

    public List<String> complete(String line, Setup setup) {
        List<String> words = List.of(line.stripLeading().split("\\s+", -1));
        String typed = words.get(words.size() - 1);
        Set<String> candidates = new LinkedHashSet<>();
        Tool tool = tools.get(words.get(0));
        if (words.size() == 1 || words.get(0).equals(HELP)) {
            candidates.addAll(tools.keySet());
            candidates.add(HELP);
        } else if (words.get(words.size() - 2).equals("<")) {
            candidates.addAll(devices);
        } else if (tool != null) {
            List<String> arguments = words.subList(1, words.size() - 1);
            candidates.addAll(tool.completions(arguments));
            if (tool.takesFile(arguments)) {
                candidates.addAll(files(typed, setup.configuration()));
            }
        }
        return candidates.stream().filter(word -> word.startsWith(typed)).toList();
    }

    private int run(String name, Invocation call) {
        Tool tool = tools.get(name);
        if (name.equals(HELP)) {
            printHelp(call);
            return 0;
        }
        if (tool == null) {
            call.warn("no such tool; this driver has " + String.join(", ", tools.keySet())
                    + Suggestions.hint(name, tools.keySet()));
            return NOT_FOUND;
        }
        try {
            return tool.run(call);
        } catch (ToolFailure e) {
            String message = e.getMessage();
            if (message != null && !message.isEmpty()) {
                call.warn(message);
            }
            if (e.showsUsage()) {
                call.printError(tool.help().usage().stripTrailing() + "\n");
            }
            return 1;
        }
    }

    private void printHelp(Invocation call) {
        Tool tool =
                call.arguments().isEmpty() ? null : tools.get(call.arguments().get(0));
        if (tool != null) {
            call.print(tool.help().usage().stripTrailing() + "\n");
            return;
        }
        help().forEach(each -> call.printf("%-12s%s\n", each.name(), each.summary()));
        call.print("Type 'help NAME' for a tool's options. End a command with '< " + devices.get(0)
                + "' to run it on that screen.\n");
    }

    private static List<String> files(String typed, Configuration configuration) {
        String folder = typed.substring(0, typed.lastIndexOf('/') + 1);
        try (Stream<Path> entries = Files.list(configuration.resolve(folder + "."))) {
            return entries.map(file -> folder + file.getFileName() + (Files.isDirectory(file) ? "/" : ""))
                    .filter(name -> !name.startsWith(".", folder.length()))
                    .sorted()
                    .toList();
        } catch (IOException | InvalidPathException e) {
            return List.of();
        }
    }
}
