package org.scanline.cli.internal;

import java.util.Iterator;
import java.util.Optional;
import org.scanline.deploy.TargetSystem;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The option that names a target system. */
final class TargetOption {
    @Option(
            names = "--target",
            paramLabel = "SYSTEM",
            completionCandidates = Systems.class,
            description = "One of ${COMPLETION-CANDIDATES}; by default the one that the input suggests.")
    private String target = "";

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command = CommandSpec.create();

    /** The values of the option. */
    static final class Systems implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return TargetSystem.ids().iterator();
        }
    }

    /** None if the option was not given. */
    Optional<TargetSystem> system() {
        Optional<TargetSystem> system = TargetSystem.named(target);
        if (system.isEmpty() && !target.isEmpty()) {
            throw new ParameterException(
                    command.commandLine(),
                    "unknown target '" + target + "'; use one of " + String.join(", ", TargetSystem.ids()));
        }
        return system;
    }
}
