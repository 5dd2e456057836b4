package org.scanline.keymap.ui.internal.keys;

import java.util.Locale;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.eclipse.ui.dialogs.FilteredList;
import org.scanline.keymap.Binding;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.ui.internal.editing.Wording;

/** Lists all that a key can do on the keymap's system besides typing a character. */
final class ActionDialog {
    private ActionDialog() {}

    static Optional<Binding> ask(Shell shell, Keymap keymap) {
        ElementListSelectionDialog dialog =
                new ElementListSelectionDialog(
                        shell,
                        LabelProvider.createTextProvider(
                                action -> action instanceof Binding binding ? describe(binding) : "")) {
                    @Override
                    @NonNullByDefault({})
                    protected FilteredList createFilteredList(Composite parent) {
                        FilteredList list = super.createFilteredList(parent);
                        list.setFilterMatcher(new AnywhereMatcher());
                        return list;
                    }
                };
        dialog.setTitle("Actions of " + keymap.system().title());
        dialog.setMessage("&Type a part of a name or of what it does:");
        dialog.setHelpAvailable(false);
        dialog.setElements(keymap.actions().toArray());
        return dialog.open() == Window.OK && dialog.getFirstResult() instanceof Binding chosen
                ? Optional.of(chosen)
                : Optional.empty();
    }

    private static String describe(Binding action) {
        return action.name() + " – " + Wording.describe(action);
    }

    /** The platform's own matches only the start, where the name is that the user does not know. */
    @NonNullByDefault({})
    private static final class AnywhereMatcher implements FilteredList.FilterMatcher {
        private String wanted = "";

        @Override
        public void setFilter(String pattern, boolean ignoreCase, boolean ignoreWildCards) {
            wanted = pattern.toLowerCase(Locale.ROOT);
        }

        @Override
        public boolean match(Object action) {
            return action instanceof Binding binding
                    && describe(binding).toLowerCase(Locale.ROOT).contains(wanted);
        }
    }
}
