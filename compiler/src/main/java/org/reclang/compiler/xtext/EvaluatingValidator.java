package org.reclang.compiler.xtext;

import com.google.inject.Inject;
import java.util.List;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.reclang.dsl.FindingsValidator;
import org.reclang.interpreter.results.Outcome;

/** Reports all that {@code rec check} does, so that a false assertion fails a build. */
final class EvaluatingValidator implements IResourceValidator {
  private final Evaluations evaluations;

  @Inject
  EvaluatingValidator(Evaluations evaluations) {
    this.evaluations = evaluations;
  }

  @Override
  public List<Issue> validate(Resource resource, CheckMode mode, CancelIndicator cancel) {
    List<Outcome> outcomes = evaluations.outcomes(resource);
    return FindingsValidator.issues(resource, statement -> outcomes.get(statement).findings());
  }
}
