package org.paritykit.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import org.paritykit.model.testing.Tools;

/** Headless Chromium with the screen of a small laptop. */
final class Browser implements AutoCloseable {
  /** It warns that Chromium's debugging protocol is unknown, which these tests do not use. */
  private static final Logger DEVTOOLS = Logger.getLogger("org.openqa.selenium.devtools");

  private final ChromeDriver driver;

  Browser() {
    DEVTOOLS.setLevel(Level.SEVERE);
    ChromeOptions options = new ChromeOptions();
    options.setBinary(Tools.find("chromium", "chromium-browser").toFile());
    options.addArguments(
        "--headless",
        "--window-size=1280,800",
        "--disable-gpu",
        "--disable-quic",
        "--disable-dev-shm-usage",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync");
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox");
    }
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.ALL);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    ChromeDriverService service =
        new ChromeDriverService.Builder()
            .usingDriverExecutable(Tools.find("chromedriver").toFile())
            .build();
    driver = new ChromeDriver(service, options);
  }

  void open(Path page) {
    driver.get(page.toUri().toString());
  }

  void open(URI address) {
    driver.get(address.toString());
  }

  /** Sets the size of the page itself, without the window around it. */
  void fixPageSize(int width, int height) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  void downloadTo(Path folder) {
    driver.executeCdpCommand(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", folder.toString()));
  }

  void press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  void resize(int width, int height) {
    driver.manage().window().setSize(new Dimension(width, height));
    driver.executeAsyncScript("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))");
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  /**
   * Clicks the first match that has a text, and tells whether there was one that stayed so long.
   */
  boolean click(String selector, String text) {
    String script =
        "return [...document.querySelectorAll(arguments[0])]"
            + ".find(e => e.textContent === arguments[1])";
    try {
      WebElement found = (WebElement) driver.executeScript(script, selector, text);
      if (found != null) {
        found.click();
      }
      return found != null;
    } catch (StaleElementReferenceException redrawn) {
      return false;
    }
  }

  /** Clicks where an element is now, whatever is drawn there by then. */
  void clickAt(String selector) {
    String script =
        "const {x, y, width, height} = document.querySelector(arguments[0]).getBoundingClientRect();"
            + "return [x + width / 2, y + height / 2].map(Math.round)";
    List<?> centre = (List<?>) driver.executeScript(script, selector);
    new Actions(driver)
        .moveToLocation(((Number) centre.get(0)).intValue(), ((Number) centre.get(1)).intValue())
        .click()
        .perform();
  }

  /** Returns the text of each element that a selector matches. */
  List<String> texts(String selector) {
    String script = "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)";
    List<?> texts = (List<?>) driver.executeScript(script, selector);
    return texts.stream().map(String.class::cast).toList();
  }

  Object run(String script) {
    return driver.executeScript(script);
  }

  /** A request that the page's policy blocks shows on the console, any other as a resource. */
  void assertQuietAndOffline() {
    assertQuiet();
    assertThat(run("return performance.getEntriesByType('resource').length")).isEqualTo(0L);
  }

  void assertQuiet() {
    assertThat(driver.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
  }

  @Override
  public void close() {
    driver.quit();
  }
}
