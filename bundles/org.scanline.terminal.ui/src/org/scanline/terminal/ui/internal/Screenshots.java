package org.scanline.terminal.ui.internal;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobFunction;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.scanline.formats.FormatException;
import org.scanline.formats.SafeFiles;
import org.scanline.ui.Editors;

/** Writes pictures of the screen. */
final class Screenshots {
    private Screenshots() {}

    /** Writes a PNG file in the background; the workbench reports a failure. */
    static Job save(ImageData picture, Path file) {
        Job job = Job.create("Saving " + file.getFileName(), (IJobFunction) progress -> {
            ImageLoader encoder = new ImageLoader();
            encoder.data = new ImageData[] {picture};
            ByteArrayOutputStream png = new ByteArrayOutputStream();
            encoder.save(png, SWT.IMAGE_PNG);
            try {
                SafeFiles.write(file, png.toByteArray());
                Editors.refresh(file);
                return Status.OK_STATUS;
            } catch (FormatException e) {
                return Status.error(e.getMessage());
            }
        });
        job.schedule();
        return job;
    }
}
