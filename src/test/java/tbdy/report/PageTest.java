package tbdy.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tbdy.Fixtures;
import tbdy.audit.Result;
import tbdy.common.Language;

class PageTest {
  @Test
  void aReviewerFindsAFailureOnThePlanAndReadsItsFormula(@TempDir Path folder) throws Exception {
    Optional<Path> chromium = Browser.installed();
    Assumptions.assumeTrue(
        chromium.isPresent(), "No Chromium is installed, so the page is not tested.");
    Result result =
        Fixtures.check(
            folder,
            Fixtures.HEAD + Fixtures.TWO_STOREYS + Fixtures.BAY,
            """
            project: {name: '</script><img src=x onerror=alert(1)> {{data}}'}
            materials: {rebar: B420C, cover: 25}
            columnTypes: {S: {bars: {diameter: 14, alongX: 3, alongY: 3}, hoops: {diameter: 8}}}
            """);
    Path page = Fixtures.write(folder, "page.html", Page.of(result, Language.EN));
    try (Browser browser =
        new Browser(chromium.get(), Files.createTempDirectory(Path.of("target"), "browser"))) {
      browser.open(page);
      assertThat(browser.value("document.querySelector('h1').textContent"))
          .startsWith("</script><img");
      browser.type("]");
      assertThat(browser.value("storey.selectedOptions[0].text")).startsWith("K1");

      browser.click("#plan [data-id=S3][data-status=fail]");
      // 8Ø14 is 1232 mm².
      assertThat(browser.value("detail.innerText")).contains("Column S3 / K1", "8Ø14");
      assertThat(browser.value("detail.innerText"))
          .contains("As/Ac = 1232/160000 = 0.007697  <  0.01");
      assertThat(browser.value("detail.querySelectorAll('.section circle').length")).isEqualTo("8");
      assertThat(browser.value("detail.querySelectorAll('[role=img]').length")).isEqualTo("3");

      browser.click("#matrix [data-clause='7.3.2.1'] button");
      assertThat(
              browser.value(
                  "[...plan.querySelectorAll('[data-status=fail]')].map(e => e.dataset.id)"))
          .isEqualTo("S1,S2,S3,S4");

      browser.click("#as-solid");
      browser.value("(mode.value = 0, mode.dispatchEvent(new Event('change')))");
      assertThat(
              browser.value(
                  "solid.getContext('2d').getImageData(0, 0, solid.width, solid.height /"
                      + " 2).data.some(v => v)"))
          .isEqualTo("true");

      browser.type("/s2 7.3.2.1 least ratio");
      assertThat(browser.value("detail.querySelector('h3').textContent")).isEqualTo("2 findings");
      browser.value("dispatchEvent(new Event('beforeprint'))");
      assertThat(
              browser.value("document.querySelectorAll('#printed-plans svg, #charts svg').length"))
          .isEqualTo("5");

      assertThat(browser.errors).isEmpty();
      assertThat(browser.requests)
          .filteredOn(url -> !url.startsWith("data:"))
          .containsExactly(page.toUri().toString());
    }
  }
}
