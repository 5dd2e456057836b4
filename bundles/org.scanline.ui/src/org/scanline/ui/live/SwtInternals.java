package org.scanline.ui.live;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;

/** A class or an object of SWT's native layer. Each platform has other ones, so they cannot be linked against. */
final class SwtInternals {
    private final Class<?> type;
    private final @Nullable Object target;
    private final Map<String, Method> methods = new HashMap<>();

    private SwtInternals(Class<?> type, @Nullable Object target) {
        this.type = type;
        this.target = target;
    }

    /** The class with this name below {@code org.eclipse.swt.internal}. */
    static SwtInternals of(String name) {
        try {
            return new SwtInternals(SWT.class.getClassLoader().loadClass("org.eclipse.swt.internal." + name), null);
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    static long handleOf(Control control) {
        try {
            return Control.class.getField("handle").getLong(control);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    SwtInternals create(Object receiver, String method, int argumentCount) {
        try {
            var constructor = type.getConstructor(Object.class, String.class, int.class);
            return new SwtInternals(type, constructor.newInstance(receiver, method, argumentCount));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    long number(String name, Object... arguments) {
        return call(name, arguments) instanceof Number number ? number.longValue() : 0;
    }

    Optional<SwtInternals> object(String name) {
        Object result = call(name);
        return result == null ? Optional.empty() : Optional.of(new SwtInternals(result.getClass(), result));
    }

    @Nullable
    Object call(String name, Object... arguments) {
        try {
            return methods.computeIfAbsent(name, key -> find(name, arguments.length))
                    .invoke(target, arguments);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private Method find(String name, int argumentCount) {
        return Arrays.stream(type.getMethods())
                .filter(method -> method.getName().equals(name) && method.getParameterCount() == argumentCount)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(type.getName() + " lacks " + name));
    }
}
