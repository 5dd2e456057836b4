package org.scanline.ui.widgets;

import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;

/** Short ways to make and set up standard controls. */
public final class Controls {
    private Controls() {}

    /** Gives a control the name that a screen reader says. */
    public static <C extends Control> C named(C control, String name) {
        return named(control, () -> name);
    }

    /** As {@link #named(Control, String)}, for a name that tells the control's state too. */
    public static <C extends Control> C named(C control, Supplier<String> name) {
        control.getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name.get()));
        return control;
    }

    public static Label label(Composite parent, String text) {
        Label label = new Label(parent, SWT.NONE);
        label.setText(text);
        return label;
    }

    /** A label that wraps across a cell of a grid. Its text is shown as it is, ampersands included. */
    public static Label paragraph(Composite parent, String text) {
        Label label = new Label(parent, SWT.WRAP);
        label.setText(literal(text));
        stretch(label);
        return label;
    }

    /** Gives the control the spare width of its row in a grid, without letting its content widen the grid. */
    public static void stretch(Control control) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(1, SWT.DEFAULT)
                .applyTo(control);
    }

    public static Button button(Composite parent, String text, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    /** A link whose text is shown as it is. */
    public static Link link(Composite parent, String text, Runnable action) {
        Link link = named(new Link(parent, SWT.NONE), text);
        // A link has no escape for the start of a tag, so an invisible joiner breaks any up.
        link.setText("<a>" + literal(text).replace("<", "<\u2060") + "</a>");
        link.addListener(SWT.Selection, event -> action.run());
        return link;
    }

    /** Adds a page to a folder of tabs. */
    public static void tab(CTabFolder tabs, String title, Control page) {
        CTabItem tab = new CTabItem(tabs, SWT.NONE);
        tab.setText(title);
        tab.setControl(page);
    }

    /** Lets Tab move the focus out of a text of several lines, instead of being typed into it. */
    public static void leaveByTab(Control text) {
        text.addTraverseListener(event ->
                event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    }

    /** A user's text for a label, a button or a menu, where an ampersand would otherwise mark a mnemonic. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }

    /** Shows a control in a grid, or hides it and gives its room to the others. */
    public static void setShown(Control control, boolean shown) {
        GridData data = control.getLayoutData() instanceof GridData existing ? existing : new GridData();
        if (data.exclude == shown) {
            data.exclude = !shown;
            control.setLayoutData(data);
            control.setVisible(shown);
            control.requestLayout();
        }
    }
}
