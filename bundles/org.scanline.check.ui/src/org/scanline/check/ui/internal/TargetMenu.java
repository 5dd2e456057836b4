package org.scanline.check.ui.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.scanline.console.Configuration;
import org.scanline.deploy.TargetSystem;
import org.scanline.deploy.check.Fix;
import org.scanline.ui.Documents;
import org.scanline.ui.widgets.Actions;

/** The systems that the file in front can be checked for. */
public final class TargetMenu extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        return Documents.active()
                .flatMap(LiveChecks.get().outcome()::reviewOf)
                .map(TargetMenu::itemsFor)
                .orElse(List.of())
                .toArray(IContributionItem[]::new);
    }

    private static List<IContributionItem> itemsFor(Review review) {
        Path file = review.subject();
        Optional<TargetSystem> chosen =
                review.isConfiguration() ? Optional.of(review.target()) : Choices.targetOf(file);
        List<IContributionItem> items = new ArrayList<>();
        if (!review.isConfiguration()) {
            items.add(item(
                    "The Usual One for This File", chosen.isEmpty(), () -> Choices.setTarget(file, Optional.empty())));
            items.add(new Separator());
        }
        for (TargetSystem system : TargetSystem.values()) {
            // The target of a configuration's files is one of its keys, so the choice is an edit of it.
            Runnable choose = review.isConfiguration()
                    ? new QuickFix(file, new Fix<>("Change Target", Configuration.class, system::applyTo))
                    : () -> Choices.setTarget(file, Optional.of(system));
            items.add(item(system.title(), chosen.equals(Optional.of(system)), choose));
        }
        return items;
    }

    private static IContributionItem item(String text, boolean current, Runnable choose) {
        return new ActionContributionItem(Actions.choice(text, IAction.AS_RADIO_BUTTON, current, choose));
    }
}
