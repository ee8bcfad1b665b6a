package org.labelpack.candidate;

import java.util.List;
import java.util.function.Predicate;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Box;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.AbstractNode;
import org.locationtech.jts.index.strtree.Boundable;
import org.locationtech.jts.index.strtree.ItemBoundable;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * JTS's R-tree with typed items, and with a search that stops at the first match, which JTS's own
 * query cannot do. Add all items before the first search.
 */
final class Rtree<T> {
  private final STRtree tree = new STRtree();

  void add(Envelope bounds, T item) {
    tree.insert(bounds, item);
  }

  /** The items whose bounds meet the given ones. */
  @SuppressWarnings("unchecked") // Only add() fills the tree.
  List<T> query(Envelope bounds) {
    return tree.query(bounds);
  }

  boolean isEmpty() {
    return tree.isEmpty();
  }

  /** Whether an item whose bounds meet the box passes a test. */
  boolean anyMatch(Box box, Predicate<T> test) {
    return !tree.isEmpty() && visit(tree.getRoot(), Shapes.envelope(box), test);
  }

  @SuppressWarnings("unchecked") // Only add() fills the tree.
  private boolean visit(Boundable node, Envelope bounds, Predicate<T> test) {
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
    return test.test((T) ((ItemBoundable) node).getItem());
  }
}
