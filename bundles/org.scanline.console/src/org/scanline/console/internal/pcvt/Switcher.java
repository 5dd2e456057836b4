package org.scanline.console.internal.pcvt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;
import org.scanline.console.ConsoleProcess;
import org.scanline.console.Errno;
import org.scanline.console.IoctlException;
import org.scanline.console.internal.Machine;
import org.scanline.console.pcvt.UslIoctls;
import org.scanline.console.pcvt.UslIoctls.SwitchMode;

/** Decides which screen is displayed, asking the process that holds one before it is left. Screens count from 0. */
final class Switcher {
    static final int ANY = -1;

    private record Holder(ConsoleProcess process, SwitchMode mode) {}

    private record Waiter(int screen, CompletableFuture<Integer> arrival) {}

    private enum Awaited {
        NOTHING,
        RELEASE,
        ACKNOWLEDGEMENT
    }

    private final Machine machine;
    private final IntConsumer leaving;
    private final Map<Integer, Holder> holders = new HashMap<>();
    private final List<Waiter> waiters = new ArrayList<>();
    private Awaited awaited = Awaited.NOTHING;
    private int displayed;
    private int wanted;

    /** {@code leaving} is told the screen that was displayed, once the next one is. */
    Switcher(Machine machine, IntConsumer leaving) {
        this.machine = machine;
        this.leaving = leaving;
    }

    int displayed() {
        return displayed;
    }

    /** Starts a switch; false if one to another screen is under way. */
    boolean request(int screen) {
        dropDeadHolders();
        if (awaited != Awaited.NOTHING) {
            return screen == wanted;
        }
        wanted = screen;
        Holder holder = holders.get(displayed);
        if (holder == null) {
            arrive();
        } else if (screen != displayed) {
            awaited = Awaited.RELEASE;
            machine.signal(holder.process(), holder.mode().releaseSignal());
        }
        return true;
    }

    CompletableFuture<Integer> whenDisplayed(int screen) {
        if (screen == displayed) {
            return CompletableFuture.completedFuture(displayed + 1);
        }
        Waiter waiter = new Waiter(screen, new CompletableFuture<>());
        waiters.add(waiter);
        return waiter.arrival();
    }

    SwitchMode mode() {
        Holder holder = holders.get(displayed);
        return holder == null ? SwitchMode.AUTO : holder.mode();
    }

    void setMode(int screen, ConsoleProcess caller, SwitchMode mode) throws IoctlException {
        dropDeadHolders();
        Holder holder = holders.get(screen);
        boolean foreign = holder != null && holder.process() != caller;
        if (mode.mode() == UslIoctls.VT_PROCESS) {
            Errno.EPERM.when(screen != displayed);
            Errno.EBUSY.when(foreign);
            holders.put(screen, new Holder(caller, mode));
        } else {
            Errno.EPERM.when(foreign);
            free(screen);
        }
    }

    void answer(int screen, ConsoleProcess caller, int answer) throws IoctlException {
        Errno.EPERM.when(screen != displayed);
        Holder holder = holders.get(screen);
        Errno.EINVAL.when(holder == null);
        Errno.EPERM.when(holder != null && holder.process() != caller);
        Errno.EINVAL.when(answer < UslIoctls.VT_FALSE || answer > UslIoctls.VT_ACKACQ);
        Errno.EINVAL.when(awaited != (answer == UslIoctls.VT_ACKACQ ? Awaited.ACKNOWLEDGEMENT : Awaited.RELEASE));
        awaited = Awaited.NOTHING;
        if (answer == UslIoctls.VT_TRUE) {
            arrive();
        }
    }

    /** Returns a screen to automatic switching; a switch that waited for its holder goes ahead. */
    void free(int screen) {
        if (holders.remove(screen) != null && screen == displayed && awaited != Awaited.NOTHING) {
            awaited = Awaited.NOTHING;
            arrive();
        }
    }

    private void dropDeadHolders() {
        Map.copyOf(holders).forEach((screen, holder) -> {
            if (!holder.process().isAlive()) {
                free(screen);
            }
        });
    }

    private void arrive() {
        int left = displayed;
        if (wanted == left) {
            return;
        }
        displayed = wanted;
        leaving.accept(left);
        Holder holder = holders.get(displayed);
        if (holder != null) {
            awaited = Awaited.ACKNOWLEDGEMENT;
            machine.signal(holder.process(), holder.mode().acquireSignal());
        }
        for (Waiter waiter : List.copyOf(waiters)) {
            if (waiter.screen() == ANY || waiter.screen() == displayed) {
                waiters.remove(waiter);
                machine.signal(waiter.arrival()::complete, displayed + 1);
            }
        }
    }
}
