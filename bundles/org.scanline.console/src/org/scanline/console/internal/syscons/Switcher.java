package org.scanline.console.internal.syscons;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.scanline.console.Errno;
import org.scanline.console.syscons.SwitchRequests;

/** Brings terminals to the front, and negotiates that with the processes that own them. */
final class Switcher {
    private static final int NONE = -1;
    private static final int REQUESTS_UNTIL_REMINDER = 2;
    private static final int REQUESTS_UNTIL_GIVING_UP = 4;

    private enum Awaited {
        NOTHING,
        RELEASE,
        ACKNOWLEDGEMENT
    }

    private final Syscons sc;
    private final Map<Integer, CompletableFuture<Integer>> waiting = new HashMap<>();
    private int front;
    private int target;
    private int remembered = NONE;
    private boolean locked;
    private Awaited awaited = Awaited.NOTHING;
    private int impatientRequests;

    Switcher(Syscons sc) {
        this.sc = sc;
    }

    int front() {
        return front;
    }

    void setLocked(boolean isLocked) {
        locked = isLocked;
    }

    /** Asks for a terminal, and returns the reason if that is refused. */
    Optional<Errno> request(int wanted) {
        if (locked) {
            return refuse(Errno.EPERM);
        }
        sc.idle.activity();
        if (sc.bell.isFlashing()) {
            remembered = wanted;
            return Optional.empty();
        }
        if (awaited != Awaited.NOTHING) {
            boolean wasRelease = awaited == Awaited.RELEASE;
            if (!stopsWaiting()) {
                return refuse(Errno.EINVAL);
            }
            if (wasRelease) {
                return Optional.of(Errno.EINVAL);
            }
        }
        if (!canShow(wanted)) {
            return refuse(Errno.EINVAL);
        }
        if (wanted != front) {
            begin(wanted);
        }
        return Optional.empty();
    }

    /** Asks for the next open terminal in a direction, 1 or -1. */
    void requestNeighbour(int step) {
        int count = sc.terminals.count();
        for (int distance = 1; distance < count; distance++) {
            int candidate = Math.floorMod(front + distance * step, count);
            if (sc.terminals.isOpen(candidate)) {
                request(candidate);
                return;
            }
        }
    }

    /** Makes, once, the request that had to wait for a visual bell. */
    void resume() {
        int wanted = remembered;
        remembered = NONE;
        if (wanted != NONE) {
            request(wanted);
        }
    }

    /** Takes the front terminal's answer to a signal; false if that answer is not awaited. */
    boolean answer(int answer) {
        boolean aboutRelease = answer == SwitchRequests.VT_FALSE || answer == SwitchRequests.VT_TRUE;
        boolean expected = awaited == Awaited.RELEASE
                ? aboutRelease
                : awaited == Awaited.ACKNOWLEDGEMENT && answer == SwitchRequests.VT_ACKACQ;
        if (expected) {
            awaited = Awaited.NOTHING;
            if (answer == SwitchRequests.VT_TRUE) {
                exchange();
            }
        }
        return expected;
    }

    /** Ends a terminal's ownership, which agrees to whatever it was being asked. */
    void makeAutomatic(VirtualTerminal terminal) {
        terminal.ownership().giveUp();
        if (terminal.isInFront()) {
            answer(awaited == Awaited.RELEASE ? SwitchRequests.VT_TRUE : SwitchRequests.VT_ACKACQ);
        }
    }

    CompletableFuture<Integer> whenInFront(int number) {
        if (number == front || !sc.terminals.exists(number)) {
            return CompletableFuture.completedFuture(front + 1);
        }
        return waiting.computeIfAbsent(number, key -> new CompletableFuture<>()).copy();
    }

    private boolean canShow(int wanted) {
        if (wanted < 0 || wanted >= sc.terminals.count() || wanted != 0 && !sc.terminals.isOpen(wanted)) {
            return false;
        }
        VirtualTerminal shown = sc.front();
        return wanted == front || !(shown.isOpen() && shown.ownership().isAutomatic() && shown.isGraphics());
    }

    /** There is no timeout for an answer: further requests are counted instead. */
    private boolean stopsWaiting() {
        Ownership ownership = sc.front().ownership();
        boolean release = awaited == Awaited.RELEASE;
        if (!ownership.hasLiveOwner()) {
            makeAutomatic(sc.front());
            return true;
        }
        impatientRequests++;
        if (impatientRequests == REQUESTS_UNTIL_REMINDER) {
            ownership.signal(
                    sc.machine,
                    release ? ownership.mode().relsig() : ownership.mode().acqsig());
        }
        return impatientRequests == REQUESTS_UNTIL_GIVING_UP
                && answer(release ? SwitchRequests.VT_FALSE : SwitchRequests.VT_ACKACQ);
    }

    private void begin(int wanted) {
        target = wanted;
        Ownership ownership = sc.front().ownership();
        if (ownership.signal(sc.machine, ownership.mode().relsig())) {
            await(Awaited.RELEASE);
        } else {
            exchange();
        }
    }

    private void exchange() {
        boolean leavesGraphics = sc.front().isGraphics();
        front = target;
        VirtualTerminal shown = sc.front();
        shown.pointer().setHidden(true);
        sc.keys.showLocks(shown.locks());
        sc.display.reloadFont();
        if (leavesGraphics) {
            sc.display.restorePalette();
        }
        if (shown.ownership().signal(sc.machine, shown.ownership().mode().acqsig())) {
            await(Awaited.ACKNOWLEDGEMENT);
        }
        CompletableFuture<Integer> waiter = waiting.remove(front);
        if (waiter != null) {
            sc.machine.signal(waiter::complete, front + 1);
        }
    }

    private void await(Awaited what) {
        awaited = what;
        impatientRequests = 0;
    }

    private Optional<Errno> refuse(Errno errno) {
        sc.bell.ringDefault();
        return Optional.of(errno);
    }
}
