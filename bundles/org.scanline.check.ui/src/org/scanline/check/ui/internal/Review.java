package org.scanline.check.ui.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.scanline.deploy.TargetSystem;
import org.scanline.deploy.check.Finding;
import org.scanline.formats.FileNames;

/**
 * The result of checking a configuration with its files, or a file that no configuration names.
 *
 * @param files the real paths of the subject and of the files that it names
 */
record Review(Path subject, boolean isConfiguration, TargetSystem target, Set<Path> files, List<Finding> findings) {

    /** The real path of the file that a finding is about. One about a built-in value counts as the subject's. */
    Path fileOf(Finding finding) {
        return FileNames.real(new File(finding.file()).isAbsolute() ? Path.of(finding.file()) : subject);
    }
}
