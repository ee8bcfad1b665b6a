import java.util.Arrays;
import org.labelpack.solve.Solver;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Problem;

/** Chooses among plain rectangles, with nothing but the solver's jar, and prints the choice. */
public final class SolverExample {
  public static void main(String[] args) {
    Problem.Builder problem = Problem.builder();
    int town = problem.addGroup();
    problem.add(new Box(3, 3, 40, 16), 5, town);
    problem.add(new Box(-40, 3, -3, 16), 5, town);
    problem.add(new Box(20, 0, 60, 13), 2);
    System.out.println(Arrays.toString(Solver.solve(problem.build()).chosen()));
  }
}
