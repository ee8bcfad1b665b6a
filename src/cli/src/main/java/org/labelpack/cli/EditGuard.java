package org.labelpack.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.labelpack.attribute.Names;
import org.labelpack.io.FileNames;
import org.labelpack.io.read.Dataset;
import org.labelpack.io.read.FileLayer;
import org.labelpack.io.read.ReadOptions;
import org.labelpack.io.write.Output;
import org.labelpack.map.previous.PreviousResult;
import org.labelpack.map.result.OutputSchema;
import org.labelpack.setting.Arguments;

/**
 * Opens the previous result, and keeps a run from replacing hand edits that it does not carry over.
 */
final class EditGuard implements AutoCloseable {
  private static final int MAX_NAMED = 3;

  private final boolean mayDiscard;
  private final Optional<Dataset> file;

  /** Its file may also be an output, because it is read before any output is replaced. */
  final Optional<PreviousResult> previous;

  EditGuard(Arguments arguments) {
    mayDiscard = arguments.isOn("discard-edits");
    Optional<Path> path =
        Optional.of(arguments.text("previous")).filter(name -> !name.isEmpty()).map(Path::of);
    if (path.isPresent() && !FileNames.extension(path.get()).equals("gpkg")) {
      throw arguments.refusal("previous", "a GeoPackage that Labelpack wrote");
    }
    file = path.map(EditGuard::open);
    try {
      previous = file.map(EditGuard::read);
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  /**
   * Refuses an output that would replace edits: now, and again at the end of the run while its file
   * is locked against further changes.
   */
  void watch(Output output, Path target) {
    if (mayDiscard || !output.replacesLayers()) {
      return;
    }
    String keep =
        previous.isEmpty()
            ? "keep them with --previous " + Names.quoted(target.toString()) + ", "
            : "";
    String before =
        "%s has hand edits that this run would destroy: %s; %sgive --discard-edits to lose them, or"
            + " write to another file";
    String during =
        "%s was edited during the run, so it stays as it is: %s; run again with --previous, or give"
            + " --discard-edits";
    requireNoLoss(target, lost -> before.formatted(target, lost, keep));
    output.beforeReplacing(() -> requireNoLoss(target, lost -> during.formatted(target, lost)));
  }

  private void requireNoLoss(Path output, UnaryOperator<String> message) {
    try (Dataset target = open(output)) {
      if (!target.layerNames().contains("labels")) {
        return;
      }
      List<String> missing =
          PreviousResult.isReadable(layers(target))
              ? read(target).missingFrom(previous)
              : List.of("its layers or their columns were changed");
      String named = String.join(", ", missing.subList(0, Math.min(MAX_NAMED, missing.size())));
      String more =
          missing.size() > MAX_NAMED ? " and " + (missing.size() - MAX_NAMED) + " more" : "";
      if (!missing.isEmpty()) {
        throw new IllegalArgumentException(message.apply(named + more));
      }
    }
  }

  private static Dataset open(Path file) {
    return new Dataset(file, new ReadOptions("", "", false, note -> {}));
  }

  private static PreviousResult read(Dataset result) {
    return new PreviousResult(layers(result));
  }

  private static List<FileLayer> layers(Dataset result) {
    return result.layerNames().stream()
        .filter(OutputSchema.ALL_LAYERS::contains)
        .map(result::layer)
        .toList();
  }

  @Override
  public void close() {
    file.ifPresent(Dataset::close);
  }
}
