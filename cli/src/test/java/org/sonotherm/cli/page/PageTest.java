package org.sonotherm.cli.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.sonotherm.cli.Main;

/** The page as a user works it, against the command. */
class PageTest {
  private static final Path CASES = Path.of(System.getProperty("sonotherm.root"), "cases");

  private static final Path FAULTS = CASES.resolveSibling("cli/src/test/resources/faults");

  @TempDir Path folder;
  private Browser browser;
  private CompletableFuture<Integer> command;
  private String url;

  @BeforeEach
  void open() {
    browser = new Browser(folder);
    StringWriter out = new StringWriter();
    command =
        CompletableFuture.supplyAsync(
            () -> sonotherm(out, "page", "--no-browser"), job -> new Thread(job).start());
    browser.until("the address", () -> out.toString().contains("\n"));
    url = out.toString().strip();
    browser.driver.get(url);
    browser.find("#examples button");
  }

  @AfterEach
  void nothingWentWrongOrLeftThePageAndQuitEndsTheCommand() throws Exception {
    try (Browser used = browser) {
      if (used != null) {
        List<String> console = used.console();
        used.find("#clear").click();
        used.find("#quit").click();
        assertThat(command.get(1, TimeUnit.MINUTES)).isZero();
        assertThat(console).isEmpty();
        assertThat(used.requests()).isNotEmpty().allMatch(it -> it.startsWith(url.split("\\?")[0]));
      }
    }
  }

  private static int sonotherm(Writer out, Object... arguments) {
    return Main.run(
        new PrintWriter(out),
        new PrintWriter(new StringWriter()),
        Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
  }

  private void awaitResult() {
    browser.find("#download:enabled");
  }

  /** Downloads and unpacks. */
  private Path download() throws IOException {
    browser.find("#download:enabled").click();
    Path zip = folder.resolve("sonotherm-results.zip");
    browser.until("the download", () -> zip.toFile().length() > 0);
    Path unpacked = folder.resolve("unpacked");
    try (ZipFile all = new ZipFile(zip.toFile())) {
      for (ZipEntry entry : Collections.list(all.entries())) {
        Path file = unpacked.resolve(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(all.getInputStream(entry), file);
      }
    }
    return unpacked;
  }

  private void givesTheSameTable(Path caseFile, Path download) {
    assertThat(sonotherm(new StringWriter(), "run", caseFile, "--out", folder.resolve("out")))
        .isZero();
    String name = caseFile.getFileName().toString().replace(".toml", "");
    assertThat(folder.resolve("out/" + name + "/properties.csv"))
        .hasSameBinaryContentAs(download.resolve("results/properties.csv"));
  }

  @Test
  void fromADroppedFileWithNoUnitToADownloadThatRepeatsTheRun() throws Exception {
    browser.picture("welcome");
    String table = Files.readString(CASES.resolve("laboratory/sound.csv"));
    browser.drop(
        Files.writeString(
            folder.resolve("Schall &lt;b&gt;.csv"),
            table.replace("p/MPa", "p").replace(',', ';').replace('.', ',')));
    browser.drop(CASES.resolve("laboratory/start.csv"));
    assertThat(browser.find(".file.failed .problem").getText())
        .contains("Schall &lt;b&gt;.csv", "unit");
    browser.picture("unit-missing");
    browser.find("input[aria-label='Unit of p'][aria-invalid=true]").sendKeys("MPa", Keys.ENTER);
    browser.until("the correction", () -> !browser.has(".failed"));
    browser.find("#solve").click();
    awaitResult();
    assertThat(browser.find("#result .verdict").getText()).contains("90 points");

    WebElement point = browser.find("#residual-w-p [data-row$=':11:w']");
    browser.driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", point);
    new Actions(browser.driver).moveToElement(point).perform();
    assertThat(browser.find("#tip").getText()).contains("Schall &lt;b&gt;.csv, line 11", "1740.48");
    new Actions(browser.driver).click().perform();
    browser.find("#left-out li");
    Path download = download();
    browser.picture("left-out");
    assertThat(browser.find("#section-residuals").getText()).contains("Left out by hand");
    assertThat(download.resolve("case.toml")).content().contains(":11:w", "p=MPa");
    givesTheSameTable(download.resolve("case.toml"), download);
  }

  @Test
  void theExampleIsTheCaseFilesAndWorksByKeyboard() throws Exception {
    browser.find("#example-laboratory").sendKeys(Keys.ENTER);
    awaitResult();
    browser.find("#tab-section-residuals").sendKeys(Keys.TAB, Keys.TAB, Keys.HOME);
    new Actions(browser.driver).sendKeys(Keys.ARROW_RIGHT.toString().repeat(12)).perform();
    browser.picture("page");
    new Actions(browser.driver).sendKeys(Keys.ENTER).perform();
    browser.find("#left-out li");
    awaitResult();
    new Actions(browser.driver).sendKeys(Keys.ENTER).perform();
    browser.until("the point's return", () -> !browser.has("#left-out li"));
    givesTheSameTable(CASES.resolve("laboratory.toml"), download());
    for (WebElement tab : browser.driver.findElements(By.cssSelector("[role=tab]"))) {
      tab.click();
      assertThat(browser.find("#" + tab.getDomAttribute("aria-controls")).isDisplayed()).isTrue();
      browser.picture(tab.getDomAttribute("id"));
    }
  }

  @Test
  void takesAPastedTablePutsErrorsInPlaceAndCancels() throws Exception {
    browser.find("#paste").click();
    browser.driver.executeScript(
        "arguments[0].value = arguments[1]",
        browser.find("#pasted"),
        Files.readString(CASES.resolve("laboratory/sound.csv"))
            .replace(',', '\t')
            .replace("p/MPa", "p/bar"));
    browser.picture("paste");
    browser.find("#pasting .primary").click();
    assertThat(browser.find(".file dl").getText()).contains("10.004 MPa");
    browser.find(".file summary").click();
    browser.find("input[aria-label='Unit of p']").sendKeys("MPa", Keys.TAB);
    browser.find(".file .note");
    browser.drop(CASES.resolve("laboratory/start.csv"));
    browser.driver.navigate().refresh();
    browser.find("#examples button");
    assertThat(browser.find(".file dl").getText()).contains("100.04 MPa");
    browser
        .driver
        .findElements(By.cssSelector(".steps > details:not([hidden]) > summary"))
        .forEach(WebElement::click);

    browser.find("[data-key=u-w]").sendKeys("much", Keys.ENTER);
    assertThat(browser.find("label:has([data-key=u-w]) + .problem").getText()).contains("much");
    browser.picture("wrong-setting");
    browser.find("[data-key=u-w]").clear();

    browser.find("[data-key=method]").sendKeys("fit");
    browser.find("[data-key=monte-carlo]").sendKeys("10000", Keys.ENTER);
    browser.find("progress[value]");
    browser.picture("progress");
    browser.find("#cancel").click();
    browser.find("#progress[hidden]");
    assertThat(browser.find("#result").isDisplayed()).isFalse();
    assertThat(browser.find("#error").isDisplayed()).isFalse();
  }

  @Test
  void solvesADroppedMixture() throws Exception {
    String table = Files.readString(CASES.resolve("mixture/sound.csv"));
    browser.drop(
        Files.writeString(
            folder.resolve("sound.csv"),
            table.replace("T/K", "T").replace(',', ';').replace('.', ',')));
    browser.drop(CASES.resolve("mixture/start.csv"));
    browser.find("input[aria-label='Unit of T'][aria-invalid=true]").sendKeys("K", Keys.ENTER);
    browser.until("the correction", () -> !browser.has(".failed"));
    WebElement components = browser.find("#mixture:not([hidden]) [data-key=components]");
    components.sendKeys("toluene + hepta");
    browser.until("the completion", () -> browser.has("#pairs option[value='toluene + heptane']"));
    components.sendKeys("ne", Keys.ENTER);
    awaitResult();
    assertThat(browser.find("#result .verdict").getText()).contains("55 points");
    browser.find("#tab-section-excess").click();
    WebElement point = browser.find("#mixture-residual-V_E [data-row$=':22:rho']");
    browser.driver.executeScript("arguments[0].focus()", point);
    new Actions(browser.driver).sendKeys(Keys.ENTER).perform();
    browser.find("#left-out li");
    Path download = download();
    browser.picture("mixture");
    assertThat(download.resolve("case.toml"))
        .content()
        .contains("mixture = true", ":22:rho", "T=K");
    assertThat(download.resolve("results/properties.csv")).content().contains("V_E/(cm3/mol)");
    givesTheSameTable(download.resolve("case.toml"), download);
  }

  @Test
  void theMixtureExampleIsTheCaseFiles() throws Exception {
    browser.find("#example-mixture").click();
    awaitResult();
    givesTheSameTable(CASES.resolve("mixture.toml"), download());
  }

  @Test
  void theSolutionExampleIsTheCaseFiles() throws Exception {
    browser.find("#example-solution").click();
    awaitResult();
    assertThat(browser.has("#mixture[hidden]")).isTrue();
    browser.find("#tab-section-apparent").click();
    assertThat(browser.find("#section-apparent").getText())
        .contains("limiting apparent molar volume", "43.2");
    browser.find("#solution-V_phi svg");
    browser.picture("solution");
    givesTheSameTable(CASES.resolve("solution.toml"), download());
  }

  /** Each sheet has a synthetic binary. The second's densities have no unit, and are in g/cm³. */
  private Path twoBinaries() throws IOException {
    Path file = folder.resolve("Müller.xlsx");
    List<String> lines = Files.readAllLines(FAULTS.resolve("two-binaries-pooled/data.csv"));
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      for (int k = 0; k < 2; k++) {
        Worksheet sheet =
            book.newWorksheet(List.of("1-propanol + toluene", "alcohol + arene").get(k));
        List<String> rows =
            lines.stream().filter(line -> line.matches("\\d.*")).skip(24L * k).limit(24).toList();
        String[] header = {"x1", "T/K", k == 0 ? "rho/(kg/m3)" : "rho", "u/(m/s)"};
        for (int column = 0; column < header.length; column++) {
          sheet.value(0, column, header[column]);
          for (int row = 0; row < rows.size(); row++) {
            sheet.value(
                row + 1,
                column,
                new BigDecimal(rows.get(row).split(",", -1)[column])
                    .movePointLeft(k == 1 && column == 2 ? 3 : 0));
          }
        }
      }
    }
    return file;
  }

  @Test
  void twoBinariesInAWorkbookGetAUnitOnTheGridAndAreBothSolved() throws Exception {
    browser.drop(twoBinaries());
    assertThat(browser.find(".system.lacking").getText()).contains("gives no unit");
    browser.picture("two-binaries-found");
    browser.find(".grid td.is-rho.wrong").click();
    browser.find("#column-unit").sendKeys("g/cm3");
    browser.picture("two-binaries-column");
    browser.find("#column .primary").click();
    browser.until("the unit", () -> !browser.has(".wrong"));
    browser.awaitSystems();
    browser
        .find(".system[aria-label='alcohol + arene'] [id^=own-molar-masses]")
        .sendKeys("60.1,106.2", Keys.TAB);
    browser.until("all that they need", () -> !browser.has(".lacking"));
    browser.picture("two-binaries-ready");
    browser.find("#solve").click();
    awaitResult();
    browser.find("#solved button + button").click();
    assertThat(browser.find("#result h1").getText()).isEqualTo("alcohol + arene");
    browser.picture("two-binaries-solved");
    Path download = download();
    for (String system : List.of("1-propanol+toluene", "alcohol+arene")) {
      givesTheSameTable(download.resolve(system + "/case.toml"), download.resolve(system));
    }
    assertThat(download.resolve("1-propanol+toluene/results/properties.csv"))
        .content()
        .containsPattern(",862\\.(19|20)");
    assertThat(download.resolve("alcohol+arene/case.toml"))
        .content()
        .contains("Müller.xlsx#2", "rho=g/cm3");
  }

  @Test
  void noSheetOrFileIsDroppedWithoutAWord() throws Exception {
    Path fault = FAULTS.resolve("page-drops-data");
    browser.drop(fault.resolve("lab-a/sound.csv"));
    browser.drop(fault.resolve("lab-b/sound.csv"));
    browser.find(".replaced");
    browser.awaitSystems();
    browser.find(".replaced button").click();
    browser.find(".system + .system");
    browser.drop(fault.resolve("start.csv"));
    assertThat(browser.find("#unused li").getText()).contains("start.csv is not used");

    browser.picture("unused");
    browser.find("#unused .offer").click();
    browser.find("#unused[hidden]");
    browser.find("#solve").click();
    awaitResult();
    assertThat(browser.find("#result .verdict").getText()).contains("90 points");
  }

  @Test
  void oneClickTakesTheStartValuesOfAFluidThatFits() throws Exception {
    browser.drop(CASES.resolve("laboratory/sound.csv"));
    assertThat(browser.find(".system.lacking").getText())
        .contains("no densities", "no heat capacities");
    browser.picture("lacking");
    assertThat(browser.find(".system .offer").getText()).contains("toluene");
    browser.find(".system .offer").click();
    browser.find(".system:not(.lacking)");
    browser.find("#solve").click();
    assertThat(download().resolve("case.toml")).content().contains("start-from = \"toluene");
  }
}
