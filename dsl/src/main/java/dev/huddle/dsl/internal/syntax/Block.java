package dev.huddle.dsl.internal.syntax;

import dev.huddle.dsl.internal.syntax.Expr.Name;
import java.util.List;
import java.util.Optional;

/** One simulation, as it was written. */
public record Block(Name name, Optional<Name> parent, List<Statement> statements) {
  /** Its statements of one kind, in order. */
  public <T extends Statement> List<T> all(Class<T> kind) {
    return statements.stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
