package org.spectrace.desktop.kit;

import java.util.Optional;
import org.openide.util.Lookup;
import org.openide.util.LookupListener;
import org.spectrace.desktop.model.Study;
import org.spectrace.desktop.model.Subscription;
import org.spectrace.desktop.model.Workspace;

/**
 * Follows the study in the desktop's context: which one it is, and each change that concerns it.
 */
final class StudyFollower implements Subscription {
  private final Lookup.Result<Study> context =
      Workspace.getDefault().context().lookupResult(Study.class);
  private final LookupListener switched = event -> follow();
  private final Runnable listener;
  private Subscription changes = Subscription.NONE;

  StudyFollower(Runnable listener) {
    this.listener = listener;
    context.addLookupListener(switched);
    subscribe();
  }

  static Optional<Study> study() {
    return Optional.ofNullable(Workspace.getDefault().context().lookup(Study.class));
  }

  private void follow() {
    subscribe();
    listener.run();
  }

  private void subscribe() {
    changes.close();
    changes =
        context.allInstances().stream()
            .findFirst()
            .map(study -> study.onChange(listener))
            .orElse(Subscription.NONE);
  }

  @Override
  public void close() {
    context.removeLookupListener(switched);
    changes.close();
  }
}
