package org.reclang.interpreter.sequences;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.sequences.Recurrence;
import org.reclang.engine.sequences.Ruled;
import org.reclang.engine.sequences.Sequence;
import org.reclang.interpreter.declarations.Declarer;
import org.reclang.interpreter.declarations.Group;
import org.reclang.interpreter.declarations.RecurrenceFinder;
import org.reclang.interpreter.editing.Actions;
import org.reclang.interpreter.editing.Facts;
import org.reclang.interpreter.editing.Room;
import org.reclang.interpreter.program.Form;
import org.reclang.interpreter.values.Value;

/** Sequences in one index. */
public final class SequenceRoom implements Room, Declarer, RecurrenceFinder {
  @Override
  public List<Section> sections() {
    return List.of(
        new Section("Sequences", SequenceFunctions.all()),
        new Section("Closed forms and guesses", SolutionFunctions.all()));
  }

  @Override
  public Runnable declare(Group group) {
    List<Setting> settings = new ArrayList<>();
    List<FarEnds> ends = new ArrayList<>();
    group.each(Form.Scale.class, LinearDeclaration::ofScale);
    for (Class<? extends Form> kind : List.of(Form.Recurrence.class, Form.Recurrences.class))
      group.each(
          kind,
          (member, form) ->
              form.recurrences().forEach(each -> settings.add(Setting.of(member, each))));
    group.each(
        settings,
        Setting::declaration,
        setting ->
            Optional.of(FarEnds.of(setting))
                .filter(found -> !found.far().isEmpty())
                .ifPresent(ends::add));
    if (!ends.isEmpty()) {
      group.each(
          ends,
          each -> each.near().declaration(),
          each -> {
            if (settings.size() > 1 || group.members().size() > 1)
              throw each.refusal("only for a single sequence");
            settings.set(0, each.solved());
          });
    } else if (group.isCyclic() && FreeValues.mayApply(settings)) {
      List<SequenceDeclaration> trials =
          introduce(group, settings.stream().map(Setting::trial).toList());
      return () -> {
        group.each(trials, SequenceDeclaration::declaration, trial -> trial.probe().run());
        List<Setting> supplied = new ArrayList<>();
        group.each(
            settings.stream().limit(1).toList(),
            Setting::declaration,
            first -> supplied.addAll(FreeValues.supply(settings, trials)));
        complete(group, introduce(group, supplied));
      };
    }
    List<SequenceDeclaration> sequences = introduce(group, settings);
    return () -> complete(group, sequences);
  }

  private static List<SequenceDeclaration> introduce(Group group, List<Setting> settings) {
    List<SequenceDeclaration> sequences = new ArrayList<>();
    settings.forEach(
        setting ->
            setting
                .supplied()
                .values()
                .forEach(
                    term ->
                        group
                            .members()
                            .forEach(member -> member.parameters().addAll(term.symbols()))));
    group.each(
        settings,
        Setting::declaration,
        setting -> sequences.add(new SequenceDeclaration(setting, group.isCyclic())));
    return sequences;
  }

  @Override
  public Optional<Recurrence> recurrence(Sequence sequence, Ruled.Rule rule) {
    try {
      return ClassRelation.of(sequence, rule);
    } catch (MathException notOnClasses) {
      return Optional.empty();
    }
  }

  private static void complete(Group group, List<SequenceDeclaration> sequences) {
    Consumer<Consumer<SequenceDeclaration>> each =
        stage -> group.each(sequences, SequenceDeclaration::declaration, stage);
    each.accept(SequenceDeclaration::readValues);
    each.accept(
        sequence ->
            sequence.analyse(group.members().size() == 1 && sequences.size() == 1, sequences));
    Optional<CoupledSequences> coupled =
        sequences.size() > 1 && !group.hasFailed()
            ? CoupledSequences.of(sequences)
            : Optional.empty();
    boolean asSystem =
        coupled
            .filter(
                found ->
                    found.isImplicit()
                        || sequences.stream()
                            .anyMatch(sequence -> !sequence.check().lacking(sequences).isEmpty()))
            .isPresent();
    each.accept(sequence -> sequence.finish(sequences, coupled, asSystem));
    if (coupled.isPresent() && !asSystem) each.accept(sequence -> sequence.check().reportDenied());
  }

  @Override
  public void describe(Value value, Facts facts) {
    if (value instanceof Value.Seq seq) SequenceFacts.add(seq.sequence(), facts);
  }

  @Override
  public void offer(String name, Value value, Actions actions) {
    if (value instanceof Value.Seq seq) new SequenceActions(actions, name, seq.sequence()).offer();
  }
}
