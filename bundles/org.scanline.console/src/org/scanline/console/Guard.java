package org.scanline.console;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** A console's lock, which tells the subscribers whenever a change is complete. */
final class Guard {
    /** Fair, so that a flood of output cannot keep keys and painting waiting. */
    private final ReentrantLock lock = new ReentrantLock(true);

    private final Condition changed = lock.newCondition();
    private final List<Runnable> subscribers = new CopyOnWriteArrayList<>();
    private final Runnable beforeUnlocking;

    Guard(Runnable beforeUnlocking) {
        this.beforeUnlocking = beforeUnlocking;
    }

    Subscription onChange(Runnable subscriber) {
        subscribers.add(subscriber);
        return () -> subscribers.remove(subscriber);
    }

    <R> R read(Supplier<R> reader) {
        lock.lock();
        try {
            return reader.get();
        } finally {
            lock.unlock();
        }
    }

    <R> R change(Supplier<R> change) {
        enter();
        try {
            return change.get();
        } finally {
            leave();
        }
    }

    void run(Runnable change) {
        enter();
        try {
            change.run();
        } finally {
            leave();
        }
    }

    void enter() {
        lock.lock();
    }

    void leave() {
        boolean outermost = lock.getHoldCount() == 1;
        try {
            if (outermost) {
                beforeUnlocking.run();
                changed.signalAll();
            }
        } finally {
            lock.unlock();
        }
        if (outermost) {
            subscribers.forEach(Runnable::run);
        }
    }

    void await(BooleanSupplier condition) throws InterruptedException {
        lock.lockInterruptibly();
        try {
            while (!condition.getAsBoolean()) {
                changed.await();
            }
        } finally {
            lock.unlock();
        }
    }
}
