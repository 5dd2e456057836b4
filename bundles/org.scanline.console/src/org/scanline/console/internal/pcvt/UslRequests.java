package org.scanline.console.internal.pcvt;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.scanline.console.ConsoleProcess;
import org.scanline.console.Errno;
import org.scanline.console.IoctlException;
import org.scanline.console.pcvt.UslIoctls;
import org.scanline.hardware.AdapterType;

/** Answers the requests that an X server makes. */
record UslRequests(Pcvt driver, VirtualScreen own) implements UslIoctls {
    @Override
    public int firstClosedScreen() throws IoctlException {
        return 1
                + driver.screens().stream()
                        .filter(screen -> !screen.isOpen())
                        .findFirst()
                        .orElseThrow(() -> new IoctlException(Errno.EAGAIN))
                        .number();
    }

    @Override
    public int activeScreen() {
        return driver.frontScreen() + 1;
    }

    @Override
    public void activate(int screen) throws IoctlException {
        Errno.EINVAL.when(screen < 1 || screen > driver.screenCount());
        Errno.EAGAIN.when(!driver.switcher().request(screen - 1));
    }

    @Override
    public CompletableFuture<Integer> whenActive(int screen) throws IoctlException {
        Errno.EINVAL.when(screen < 0 || screen > driver.screenCount());
        return driver.switcher().whenDisplayed(screen == 0 ? Switcher.ANY : screen - 1);
    }

    @Override
    public SwitchMode switchMode() {
        return driver.switcher().mode();
    }

    @Override
    public void setSwitchMode(ConsoleProcess caller, SwitchMode mode) throws IoctlException {
        driver.switcher().setMode(own.number(), caller, mode);
    }

    @Override
    public void releaseDisplay(ConsoleProcess caller, int answer) throws IoctlException {
        driver.switcher().answer(own.number(), caller, answer);
    }

    @Override
    public void setDisplayMode(int mode) throws IoctlException {
        AdapterType adapter = driver.machine().adapter().type();
        Errno.EINVAL.when(mode != KD_TEXT && mode != KD_GRAPHICS || !adapter.isVga() && !adapter.isMda());
        own.setGraphics(mode == KD_GRAPHICS);
        driver.saver().wake();
    }

    @Override
    public int keyboardMode() {
        return own.hasRawKeys() ? K_RAW : K_XLATE;
    }

    @Override
    public void setKeyboardMode(int mode) throws IoctlException {
        Errno.EINVAL.when(mode != K_RAW && mode != K_XLATE);
        own.setRawKeys(mode == K_RAW);
    }

    @Override
    public int leds() {
        return driver.displayed().locks(LED_CAP, LED_NUM, LED_SCR);
    }

    @Override
    public void setLeds(int leds) {
        driver.displayed().setLocks(leds, LED_CAP, LED_NUM, LED_SCR);
    }

    @Override
    public void setRepeatRate(int typematic) {
        new KeyboardRequests(driver).setTypematic(typematic);
    }

    @Override
    public void makeTone(int tone) {
        if (tone == 0) {
            driver.ringBell();
        } else {
            driver.beep(tone & 0xFFFF, tone >>> Short.SIZE);
        }
    }

    @Override
    public void enablePorts(boolean root) throws IoctlException {
        Errno.EPERM.when(!root || driver.configuration().number(Keys.SECURE_LEVEL) > 1);
        own.setPorts(true);
    }

    @Override
    public void disablePorts() {
        own.setPorts(false);
    }

    @Override
    public boolean hasPorts() {
        return own.hasPorts();
    }

    @Override
    public List<KeymapRow> keymap() {
        return ScanCodeMap.of(driver.keys().translator().table());
    }

    @Override
    public void enterXMode(boolean root) throws IoctlException {
        requireXServer();
        enablePorts(root);
        setDisplayMode(KD_GRAPHICS);
        setKeyboardMode(K_RAW);
    }

    @Override
    public void leaveXMode() throws IoctlException {
        requireXServer();
        disablePorts();
        setKeyboardMode(K_XLATE);
        setDisplayMode(KD_TEXT);
    }

    @Override
    public void ringXBell(int hertz, int millis) throws IoctlException {
        requireXServer();
        driver.beep(hertz, millis);
    }

    private void requireXServer() throws IoctlException {
        Errno.ENOTTY.when(!driver.has(Option.XSERVER));
    }
}
