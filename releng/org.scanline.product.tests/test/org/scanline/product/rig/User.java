package org.scanline.product.rig;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Someone with an empty home folder, who starts programs in it. */
public record User(Path home, List<String> becoming) {
    private static final String NOBODY = "65534";

    public static User current(Path folder) throws IOException {
        return new User(Files.createDirectories(folder.resolve("home")), List.of());
    }

    /** The current user, or nobody if that is root, whom no permission would stop. */
    public static User unprivileged(Path folder) throws IOException {
        User user = current(folder);
        if (!"root".equals(System.getProperty("user.name"))) {
            return user;
        }
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
        Files.setAttribute(user.home(), "unix:uid", Integer.valueOf(NOBODY));
        return new User(user.home(), List.of("setpriv", "--reuid", NOBODY, "--regid", NOBODY, "--clear-groups"));
    }

    public ProcessBuilder program(Object... words) {
        List<String> command = new ArrayList<>(becoming);
        Arrays.stream(words).map(String::valueOf).forEach(command::add);
        ProcessBuilder program = new ProcessBuilder(command)
                .directory(home.toFile())
                .redirectInput(new File("/dev/null"))
                .redirectErrorStream(true);
        Map<String, String> environment = program.environment();
        environment.keySet().removeIf(name -> name.startsWith("XDG_") || name.endsWith("DISPLAY"));
        environment.putAll(Map.of("HOME", home.toString(), "SHELL", "/bin/sh", "LC_ALL", "C.UTF-8"));
        // Java takes its idea of home from the password file.
        environment.put("SCANLINE_JAVA_OPTIONS", "-Duser.home=" + home);
        return program;
    }

    /** Runs a program that must succeed, and returns what it printed. */
    public String run(Object... words) throws IOException, InterruptedException {
        return succeed(program(words));
    }

    public static String succeed(ProcessBuilder program) throws IOException, InterruptedException {
        Process process = program.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes());
        assertEquals(0, process.waitFor(), () -> program.command() + " failed:\n" + output);
        return output;
    }
}
