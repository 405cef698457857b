package org.affineinv.runtime;

import org.affineinv.core.Conditions;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.TagFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/** Runs the property tests on a core with runtime checks, once it has seen those catch a broken precondition. */
public final class Properties {
  private Properties() {}

  public static void main(String[] args) {
    try {
      Conditions.shift(-1, 0, 0);
      System.out.println("A broken precondition went unnoticed");
      return;
    } catch (Error violation) {
      System.out.println("As it should: " + violation);
    }
    var listener = new SummaryGeneratingListener();
    LauncherFactory.create().execute(LauncherDiscoveryRequestBuilder.request()
        .selectors(DiscoverySelectors.selectPackage("org.affineinv")).filters(TagFilter.includeTags("contracts"))
        .build(), listener);
    var summary = listener.getSummary();
    summary.getFailures().forEach(failure -> failure.getException().printStackTrace(System.out));
    if (summary.getTotalFailureCount() == 0 && summary.getTestsSucceededCount() > 0) {
      System.out.println("Runtime checks: " + summary.getTestsSucceededCount() + " properties passed with runtime checks");
    }
  }
}
