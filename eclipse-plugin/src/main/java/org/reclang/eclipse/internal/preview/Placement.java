package org.reclang.eclipse.internal.preview;

import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.advanced.MPlaceholder;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainerElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;

/**
 * Opens the preview beside the editors. A perspective that is older than the installation has no
 * place for it, and Eclipse would put it in the low strip under them.
 */
public final class Placement {
  private static final float SHARE = 0.45f;

  private Placement() {}

  public static void openPreview(IWorkbenchPage page) throws PartInitException {
    reserve(page.getWorkbenchWindow());
    page.showView(PreviewView.ID, null, IWorkbenchPage.VIEW_VISIBLE);
  }

  private static void reserve(IWorkbenchWindow window) {
    EModelService model = window.getService(EModelService.class);
    MPerspective perspective = model.getActivePerspective(window.getService(MWindow.class));
    if (perspective == null || model.find(PreviewView.ID, perspective) != null) return;
    MUIElement area = model.find(IPageLayout.ID_EDITOR_AREA, perspective);
    if (!(area instanceof MPartSashContainerElement editors)) return;
    MPlaceholder place = window.getService(EPartService.class).createSharedPart(PreviewView.ID);
    place.setCloseable(true);
    MPartStack stack = model.createModelElement(MPartStack.class);
    stack.getChildren().add(place);
    model.insert(stack, editors, EModelService.RIGHT_OF, SHARE);
  }
}
