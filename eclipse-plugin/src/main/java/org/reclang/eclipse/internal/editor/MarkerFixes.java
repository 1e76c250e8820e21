package org.reclang.eclipse.internal.editor;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IMarker;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator;
import org.eclipse.ui.IMarkerResolutionRelevance;
import org.eclipse.ui.PlatformUI;
import org.reclang.eclipse.internal.RecPlugin;
import org.reclang.eclipse.internal.hover.ManualPage;

/**
 * The quick fixes of a marker, in the Problems view and in its hover, and its page of the manual.
 */
public final class MarkerFixes implements IMarkerResolutionGenerator {
  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    // The editor's own list has these already.
    if (ActionProposals.isListing()) return new IMarkerResolution[0];
    List<IMarkerResolution> found = new ArrayList<>();
    RecPlugin.documents()
        .holding(marker)
        .ifPresent(
            document -> {
              for (CodeAction fix : document.fixesOf(marker)) {
                Change change = Change.of(fix.getEdit(), document.uri(), document.revision());
                found.add(
                    new Resolution(
                        fix.getTitle(), found.size(), () -> change.applyTo(document.viewer())));
              }
            });
    String link = marker.getAttribute("manual", "");
    if (!link.isEmpty())
      found.add(
          new Resolution(
              "Read the manual on " + marker.getAttribute("code", ""),
              found.size(),
              () -> ManualPage.open(link)));
    return found.toArray(IMarkerResolution[]::new);
  }

  private record Resolution(String label, int place, Runnable work)
      implements IMarkerResolution, IMarkerResolutionRelevance {
    /** Without this the Problems view sorts by label, and may choose the least likely fix. */
    @Override
    public int getRelevanceForResolution() {
      return -place;
    }

    @Override
    public String getLabel() {
      return label;
    }

    @Override
    public void run(IMarker marker) {
      PlatformUI.getWorkbench().getDisplay().asyncExec(work);
    }
  }
}
