package org.labelpack.candidate;

import java.util.function.Predicate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.AbstractNode;
import org.locationtech.jts.index.strtree.Boundable;
import org.locationtech.jts.index.strtree.ItemBoundable;
import org.locationtech.jts.index.strtree.STRtree;

/** Searches of JTS's R-tree. */
final class RtreeSearch {
  private RtreeSearch() {}

  /** Whether an item in the bounds passes a test. The tree's own query cannot stop in a crowd. */
  static <T> boolean anyMatch(STRtree tree, Envelope bounds, Class<T> kind, Predicate<T> test) {
    return !tree.isEmpty() && visit(tree.getRoot(), bounds, item -> test.test(kind.cast(item)));
  }

  private static boolean visit(Boundable node, Envelope bounds, Predicate<Object> test) {
    if (!bounds.intersects((Envelope) node.getBounds())) {
      return false;
    }
    if (node instanceof AbstractNode branch) {
      for (Object child : branch.getChildBoundables()) {
        if (visit((Boundable) child, bounds, test)) {
          return true;
        }
      }
      return false;
    }
    return test.test(((ItemBoundable) node).getItem());
  }
}
