package tbdy.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.geom.Path2D;
import java.util.List;
import java.util.Random;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Strengths against closed forms, and against a sum over fibres. */
class SectionTest {
  /** 17 MPa over 0.8 of the compressed depth, and steel that yields at 400 MPa. */
  private static final Laws LAWS = new Laws(17, 0.8, 0.003, 400, 200_000);

  /** 300 wide and 500 deep along x, with 1,000 mm² at 50 mm from each face. */
  private static final Section COLUMN =
      new Section(
          List.of(Section.rectangle(-250, -150, 250, 150)),
          List.of(new Rebar(new Xy(-200, 0), 1000), new Rebar(new Xy(200, 0), 1000)),
          LAWS);

  @Test
  void pureCompressionAndTension() {
    Surface surface = new Surface(COLUMN);
    assertThat(surface.pureCompression())
        .isCloseTo((17 * 150_000 + 400 * 2000) / 1e3, within(1e-6));
    assertThat(surface.pureTension()).isCloseTo(-800, within(1e-4));
    assertThat(surface.moment(3351, 1, 0)).isZero();
    assertThat(surface.moment(-801, 1, 0)).isZero();
  }

  @Test
  void theBalancedPoint() {
    // c = 450·0.003/0.005 = 270, so the block is 216 deep and both layers yield.
    double block = 17 * 300 * 216;
    double moment = (block * (250 - 108) + 2 * 400_000 * 200) / 1e6;
    assertThat(COLUMN.uniaxial(1, 0, block / 1e3)).isCloseTo(moment, within(1e-6));
    assertThat(new Surface(COLUMN).moment(block / 1e3, 1, 0))
        .isBetween(0.98 * moment, moment + 1e-6);
  }

  @Test
  void pureBendingOfARectangleAndOfAFlangedBeam() {
    List<Rebar> bottom = List.of(new Rebar(new Xy(0, -450), 1020));
    assertThat(
            new Section(List.of(Section.rectangle(-150, -500, 150, 0)), bottom, LAWS)
                .uniaxial(0, 1, 0))
        .isCloseTo(0.408 * (450 - 80 / 2.0), within(1e-6));
    // The overhangs of 300 by 40 take 204 kN, and the web the other 306 kN over 60 mm.
    List<Xy> tee =
        List.of(
            new Xy(-150, -500),
            new Xy(150, -500),
            new Xy(150, -40),
            new Xy(300, -40),
            new Xy(300, 0),
            new Xy(-300, 0),
            new Xy(-300, -40),
            new Xy(-150, -40));
    assertThat(
            new Section(List.of(tee), List.of(new Rebar(new Xy(0, -450), 1275)), LAWS)
                .uniaxial(0, 1, 0))
        .isCloseTo(0.204 * 430 + 0.306 * 420, within(1e-6));
  }

  @Test
  void aCircleCompressedToItsCentre() {
    // A half disc of radius r has its centroid at 4r/3π.
    double half = 17 * Math.PI * 250 * 250 / 2;
    assertThat(
            new Section(List.of(Section.circle(500)), List.of(), LAWS).uniaxial(1, 0, half / 1e3))
        .isCloseTo(half * 1000 / (3 * Math.PI) / 1e6, withinPercentage(0.1));
  }

  static IntStream seeds() {
    return IntStream.range(0, 40);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theSurfaceAgreesWithFibres(int seed) {
    Random random = new Random(7919L * seed);
    Section section = randomSection(seed % 4, random);
    Surface surface = new Surface(section);
    for (int trial = 0; trial < 3; trial++) {
      double[] point = fibres(section, random.nextDouble(2 * Math.PI), random.nextDouble(0.2, 0.8));
      double moment = Math.hypot(point[1], point[2]);
      assertThat(surface.moment(point[0], point[1], point[2]))
          .isBetween(0.97 * moment, 1.005 * moment);
    }
  }

  /** A rectangle, a circle, an L or a hexagon about its centroid, with bars inside its corners. */
  private static Section randomSection(int shape, Random random) {
    double b = random.nextDouble(300, 600);
    double h = random.nextDouble(300, 1200);
    double c = 5.0 / 6;
    List<Xy> ring =
        switch (shape) {
          case 0 -> Section.rectangle(-b / 2, -h / 2, b / 2, h / 2);
          case 1 -> Section.circle(h);
          case 2 ->
              Stream.of(
                      new Xy(0, 0),
                      new Xy(2, 0),
                      new Xy(2, 1),
                      new Xy(1, 1),
                      new Xy(1, 2),
                      new Xy(0, 2))
                  .map(p -> new Xy(b * (p.x() - c), h / 2 * (p.y() - c)))
                  .toList();
          default ->
              IntStream.range(0, 6)
                  .mapToObj(
                      i -> new Xy(b * Math.cos(i * Math.PI / 3), h / 2 * Math.sin(i * Math.PI / 3)))
                  .toList();
        };
    double area = random.nextDouble(200, 700);
    List<Rebar> bars =
        IntStream.range(0, ring.size())
            .filter(i -> i % Math.max(1, ring.size() / 8) == 0)
            .mapToObj(i -> new Rebar(new Xy(0.85 * ring.get(i).x(), 0.85 * ring.get(i).y()), area))
            .toList();
    return new Section(
        List.of(ring),
        bars,
        new Laws(
            random.nextDouble(14, 35),
            random.nextDouble(0.7, 0.85),
            0.003,
            random.nextDouble(365, 435),
            200_000));
  }

  /** N, Mx and My with the neutral axis at a share of the depth, summed over a fine grid. */
  private static double[] fibres(Section section, double angle, double share) {
    List<Xy> ring = section.rings().get(0);
    Path2D outline = new Path2D.Double();
    outline.moveTo(ring.get(0).x(), ring.get(0).y());
    ring.forEach(p -> outline.lineTo(p.x(), p.y()));
    ToDoubleFunction<Xy> height = p -> p.x() * Math.cos(angle) + p.y() * Math.sin(angle);
    var range = ring.stream().mapToDouble(height).summaryStatistics();
    double depth = share * (range.getMax() - range.getMin());
    Laws laws = section.laws();
    double[] sum = new double[3];
    ObjDoubleConsumer<Xy> add =
        (p, force) -> {
          sum[0] += force / 1e3;
          sum[1] += force * p.x() / 1e6;
          sum[2] += force * p.y() / 1e6;
        };
    var box = outline.getBounds2D();
    int n = 400;
    for (int i = 0; i < n * n; i++) {
      Xy p =
          new Xy(
              box.getX() + (i % n + 0.5) * box.getWidth() / n,
              box.getY() + (Math.floorDiv(i, n) + 0.5) * box.getHeight() / n);
      if (range.getMax() - height.applyAsDouble(p) < laws.blockDepth() * depth
          && outline.contains(p.x(), p.y())) {
        add.accept(p, laws.blockStress() * box.getWidth() * box.getHeight() / n / n);
      }
    }
    for (Rebar bar : section.bars()) {
      double strain = 0.003 * (1 - (range.getMax() - height.applyAsDouble(bar.at())) / depth);
      add.accept(
          bar.at(),
          bar.area()
              * Math.max(-laws.yieldStress(), Math.min(laws.yieldStress(), 200_000 * strain)));
    }
    return sum;
  }
}
