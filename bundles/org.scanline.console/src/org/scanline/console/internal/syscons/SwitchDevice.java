package org.scanline.console.internal.syscons;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.scanline.console.ConsoleProcess;
import org.scanline.console.Errno;
import org.scanline.console.IoctlException;
import org.scanline.console.syscons.SwitchRequests;

/** Validates and performs the VT_ requests. */
record SwitchDevice(Syscons sc, VirtualTerminal own) implements SwitchRequests {
    @Override
    public int firstUnopened() throws IoctlException {
        return IntStream.rangeClosed(1, sc.terminals.count())
                .filter(terminal -> !sc.terminals.isOpen(terminal - 1))
                .findFirst()
                .orElseThrow(() -> new IoctlException(Errno.EINVAL));
    }

    @Override
    public Mode mode() {
        return own.ownership().mode();
    }

    @Override
    public void setMode(ConsoleProcess caller, Mode mode) throws IoctlException {
        Errno.EPERM.when(own.ownership().hasLiveOwner() && !own.ownership().isOwnedBy(caller));
        if (mode.mode() == VT_AUTO) {
            sc.switcher.makeAutomatic(own);
            return;
        }
        Errno.EINVAL.when(mode.mode() != VT_PROCESS
                || !IntStream.of(mode.relsig(), mode.acqsig(), mode.frsig()).allMatch(Ownership::isSignal));
        own.ownership().take(caller, mode);
    }

    @Override
    public void releaseDisplay(ConsoleProcess caller, int answer) throws IoctlException {
        Errno.EINVAL.when(!own.isInFront() || own.ownership().isAutomatic());
        Errno.EPERM.when(!own.ownership().isOwnedBy(caller));
        Errno.EINVAL.when(!sc.switcher.answer(answer));
    }

    @Override
    public void activate(int terminal) throws IoctlException {
        sc.front().selection().unmark();
        Optional<Errno> refusal = sc.switcher.request(numberOf(terminal));
        if (refusal.isPresent()) {
            throw new IoctlException(refusal.get());
        }
    }

    @Override
    public CompletableFuture<Integer> whenActive(int terminal) throws IoctlException {
        Errno.EINVAL.when(terminal < 0 || terminal > sc.terminals.count());
        return sc.switcher.whenInFront(numberOf(terminal));
    }

    @Override
    public int active() {
        return sc.switcher.front() + 1;
    }

    @Override
    public int index() {
        return own.number() + 1;
    }

    @Override
    public void lockSwitching(boolean locked) {
        sc.switcher.setLocked(locked);
    }

    private int numberOf(int terminal) {
        return terminal == 0 ? own.number() : terminal - 1;
    }
}
