package org.reclang.dsl;

import java.util.List;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;
import org.reclang.dsl.lowering.Lowering;
import org.reclang.dsl.scoping.Visible;
import org.reclang.dsl.syntax.Outline;
import org.reclang.dsl.syntax.Spelling;
import org.reclang.dsl.xtext.model.NameUse;
import org.reclang.dsl.xtext.model.RecFile;

/** A model with the text that it was built from, cut into its statements. */
record Parsed(RecFile model, String text, Outline outline) {
  /** Keeps the outline on a model, for whoever gets that from Xtext. */
  private static final class Origin extends AdapterImpl {
    private final Outline outline;

    Origin(Outline outline) {
      this.outline = outline;
    }

    @Override
    public boolean isAdapterForType(Object type) {
      return type == Origin.class;
    }
  }

  static void attach(IParseResult result, Outline outline) {
    result.getRootASTElement().eAdapters().add(new Origin(outline));
  }

  static Parsed of(IParseResult result) {
    RecFile model = (RecFile) result.getRootASTElement();
    Origin origin = (Origin) EcoreUtil.getExistingAdapter(model, Origin.class);
    return new Parsed(model, result.getRootNode().getText(), origin.outline);
  }

  /**
   * Sets every cross-reference at once, for a model that has no resource to resolve them lazily.
   */
  Parsed linked() {
    model
        .eAllContents()
        .forEachRemaining(
            part -> {
              if (!(part instanceof NameUse use)) return;
              INode node = NodeModelUtils.getNode(use);
              Visible.at(use)
                  .find(Spelling.plain(text.substring(node.getOffset(), node.getTotalEndOffset())))
                  .ifPresent(symbol -> use.setSymbol(symbol));
            });
    return this;
  }

  List<Lowering.Lowered> lower() {
    return DeepStack.call(() -> Lowering.file(model, text, outline));
  }
}
