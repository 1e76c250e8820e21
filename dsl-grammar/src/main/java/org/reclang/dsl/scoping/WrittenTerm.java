package org.reclang.dsl.scoping;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.TreeIterator;
import org.eclipse.emf.ecore.EObject;
import org.reclang.dsl.xtext.model.Call;
import org.reclang.dsl.xtext.model.Expression;
import org.reclang.dsl.xtext.model.Fold;
import org.reclang.dsl.xtext.model.Index;
import org.reclang.dsl.xtext.model.NameUse;

/** A name with indices in brackets of any kind, which may be a term of a sequence. */
public record WrittenTerm(NameUse target, List<Expression> indices) {
  public static Optional<WrittenTerm> of(EObject part) {
    if (part instanceof Call call
        && call.getTarget() instanceof NameUse use
        && !call.getArguments().isEmpty())
      return Optional.of(new WrittenTerm(use, call.getArguments()));
    return part instanceof Index item && item.getTarget() instanceof NameUse use
        ? Optional.of(new WrittenTerm(use, item.getIndices()))
        : Optional.empty();
  }

  /** Those in a part, outside its sums and products, in the order of the text. */
  static Stream<WrittenTerm> within(EObject part) {
    return parts(part, false).flatMap(each -> of(each).stream());
  }

  /** The names in a part that have no brackets of their own. */
  static Stream<NameUse> bareNames(EObject part) {
    return parts(part, true)
        .filter(
            each ->
                each instanceof NameUse
                    && of(each.eContainer()).filter(term -> term.target.equals(each)).isEmpty())
        .map(NameUse.class::cast);
  }

  private static Stream<EObject> parts(EObject whole, boolean inFolds) {
    if (whole instanceof NameUse) return Stream.of(whole);
    List<EObject> parts = new ArrayList<>(List.of(whole));
    for (TreeIterator<EObject> inner = whole.eAllContents(); inner.hasNext(); ) {
      EObject part = inner.next();
      if (part instanceof Fold && !inFolds) inner.prune();
      else parts.add(part);
    }
    return parts.stream();
  }

  String name() {
    return Nodes.name(target);
  }

  /** The names in its indices. */
  Stream<NameUse> letters() {
    return indices.stream().flatMap(WrittenTerm::bareNames);
  }
}
