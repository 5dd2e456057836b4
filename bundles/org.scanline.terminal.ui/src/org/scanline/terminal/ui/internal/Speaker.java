package org.scanline.terminal.ui.internal;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import org.eclipse.swt.widgets.Display;
import org.scanline.hardware.Tone;

/** Plays the PC speaker's square wave, or beeps in the desktop's way where Java finds no sound device. */
final class Speaker {
    private static final int SAMPLES_PER_SECOND = 44_100;
    private static final int LONGEST_MILLIS = 2000;
    private static final int LOUDNESS = 12;

    private final AtomicBoolean sounding = new AtomicBoolean();

    /** Returns at once. A tone that comes while another sounds is dropped. */
    void play(Tone tone, Display display) {
        if (!tone.isSilent() && sounding.compareAndSet(false, true)) {
            Thread player = new Thread(() -> sound(tone, display), "Console bell");
            player.setDaemon(true);
            player.start();
        }
    }

    static byte[] samples(Tone tone) {
        byte[] samples = new byte[SAMPLES_PER_SECOND * Math.min(tone.millis(), LONGEST_MILLIS) / 1000];
        for (int at = 0; at < samples.length; at++) {
            long halfWaves = 2L * at * tone.hertz() / SAMPLES_PER_SECOND;
            samples[at] = (byte) (halfWaves % 2 == 0 ? LOUDNESS : -LOUDNESS);
        }
        return samples;
    }

    private void sound(Tone tone, Display display) {
        AudioFormat format = new AudioFormat(SAMPLES_PER_SECOND, Byte.SIZE, 1, true, false);
        try (SourceDataLine line = AudioSystem.getSourceDataLine(format)) {
            byte[] samples = samples(tone);
            line.open(format);
            line.start();
            line.write(samples, 0, samples.length);
            line.drain();
        } catch (LineUnavailableException | IllegalArgumentException | LinkageError e) {
            if (!display.isDisposed()) {
                display.syncExec(display::beep);
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(Math.min(tone.millis(), LONGEST_MILLIS)));
        } finally {
            sounding.set(false);
        }
    }
}
