package org.reclang.interpreter.catalog;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.series.Series;
import org.reclang.interpreter.declarations.Rooms;
import org.reclang.interpreter.editing.Room;
import org.reclang.interpreter.equations.EquationRoom;
import org.reclang.interpreter.functions.BasicRoom;
import org.reclang.interpreter.generating.GeneratingRoom;
import org.reclang.interpreter.growth.GrowthRoom;
import org.reclang.interpreter.nonlinear.NonlinearRoom;
import org.reclang.interpreter.notation.Spelling;
import org.reclang.interpreter.sequences.SequenceRoom;
import org.reclang.interpreter.series.SeriesRoom;
import org.reclang.interpreter.series.SeriesValue;
import org.reclang.interpreter.special.SpecialRoom;
import org.reclang.interpreter.sums.SumRoom;
import org.reclang.interpreter.systems.SystemRoom;
import org.reclang.interpreter.tables.TableRoom;
import org.reclang.interpreter.values.Builtin;
import org.reclang.interpreter.values.Value;

/** The rooms of the language, and the names that they give every file. */
public final class Catalog implements Rooms {
  /** Facts, actions and methods are tried in this order. */
  private static final List<Room> ALL =
      List.of(
          new BasicRoom(),
          new SystemRoom(),
          new SequenceRoom(),
          new SeriesRoom(),
          new EquationRoom(),
          new SpecialRoom(),
          new SumRoom(),
          new GeneratingRoom(),
          new NonlinearRoom(),
          new GrowthRoom(),
          new TableRoom());

  public static final Rooms ROOMS = new Catalog();

  /** These take a tenth of a short run to make, and many files use none of them. */
  private static final class Entries {
    static final List<Room.Section> SECTIONS =
        ALL.stream().flatMap(room -> room.sections().stream()).toList();
    static final Map<String, Builtin> BY_NAME = new LinkedHashMap<>();

    static {
      SECTIONS.forEach(
          section -> section.entries().forEach(entry -> BY_NAME.put(entry.name(), entry)));
    }
  }

  private Catalog() {}

  public static List<Room.Section> sections() {
    return Entries.SECTIONS;
  }

  /** Every built-in function and predeclared name. */
  public static Set<String> names() {
    return Collections.unmodifiableSet(Entries.BY_NAME.keySet());
  }

  /** A built-in name may be followed by underscores, which reach it where the file hides it. */
  public static Optional<Builtin> find(String name) {
    return Optional.ofNullable(Entries.BY_NAME.get(Spelling.unprimed(name)));
  }

  @Override
  public Optional<Builtin> builtin(String name) {
    return find(name);
  }

  @Override
  public Value.Entity expansion(String name, Scalar formula, List<Symbol> variables) {
    return new SeriesValue(name, new Series(formula, variables), Scalar.ONE);
  }

  @Override
  public <T> List<T> offering(Class<T> service) {
    return ALL.stream().filter(service::isInstance).map(service::cast).toList();
  }
}
