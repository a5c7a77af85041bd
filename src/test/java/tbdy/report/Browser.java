package tbdy.report;

import java.io.File;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Headless Chromium, driven through its DevTools protocol. */
final class Browser implements AutoCloseable, WebSocket.Listener {
  final List<String> errors = new CopyOnWriteArrayList<>();
  final List<String> requests = new CopyOnWriteArrayList<>();
  private final Map<Integer, CompletableFuture<JsonNode>> answers = new ConcurrentHashMap<>();
  private final StringBuilder received = new StringBuilder();
  private final Process process;
  private final WebSocket socket;
  private String session;

  static Optional<Path> installed() {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .flatMap(
            folder ->
                Stream.of("chromium", "chromium-browser", "google-chrome")
                    .map(name -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }

  Browser(Path program, Path profile) throws Exception {
    process =
        new ProcessBuilder(
                program.toString(),
                "--headless",
                "--no-sandbox",
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--disable-component-update",
                "--no-first-run",
                "--remote-debugging-port=0",
                "--window-size=1400,1200",
                "--user-data-dir=" + profile,
                "about:blank")
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    Path announced = profile.resolve("DevToolsActivePort");
    for (int i = 0;
        i < 1200 && (!Files.exists(announced) || Files.readAllLines(announced).size() < 2);
        i++) {
      Thread.sleep(50);
    }
    URI address = URI.create("ws://127.0.0.1:" + String.join("", Files.readAllLines(announced)));
    socket =
        HttpClient.newBuilder()
            .proxy(HttpClient.Builder.NO_PROXY)
            .build()
            .newWebSocketBuilder()
            .buildAsync(address, this)
            .get();
    String tab =
        send("Target.createTarget", Map.of("url", "about:blank")).get("targetId").asString();
    session =
        send("Target.attachToTarget", Map.of("targetId", tab, "flatten", true))
            .get("sessionId")
            .asString();
    for (String domain : List.of("Page", "Runtime", "Log", "Network")) {
      send(domain + ".enable", Map.of());
    }
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
    received.append(part);
    if (last) {
      JsonNode message = JsonMapper.shared().readTree(received.toString());
      received.setLength(0);
      String event = message.path("method").asString("");
      if (message.has("id")) {
        answers.get(message.get("id").asInt()).complete(message.path("result"));
      } else if (event.equals("Network.requestWillBeSent")) {
        requests.add(message.at("/params/request/url").asString());
      } else if (event.matches("Runtime.(exceptionThrown|consoleAPICalled)|Log.entryAdded")) {
        errors.add(message.toString());
      }
    }
    from.request(1);
    return null;
  }

  private JsonNode send(String method, Map<String, Object> parameters) throws Exception {
    int id = answers.size();
    answers.put(id, new CompletableFuture<>());
    Map<String, Object> command =
        new HashMap<>(Map.of("id", id, "method", method, "params", parameters));
    if (session != null) {
      command.put("sessionId", session);
    }
    socket.sendText(JsonMapper.shared().writeValueAsString(command), true).get();
    return answers.get(id).get(2, TimeUnit.MINUTES);
  }

  void open(Path page) throws Exception {
    send("Page.navigate", Map.of("url", page.toUri().toString()));
    for (int i = 0;
        i < 1200 && errors.isEmpty() && !value("document.body?.dataset.ready").equals("true");
        i++) {
      Thread.sleep(50);
    }
  }

  String value(String script) throws Exception {
    return send("Runtime.evaluate", Map.of("expression", "String(" + script + ")"))
        .at("/result/value")
        .asString("");
  }

  /** With the mouse, at the middle of the first element that matches. */
  void click(String selector) throws Exception {
    String[] at =
        value(
                "(e => (e.scrollIntoView({block: 'center'}), (r => [r.x + r.width / 2, r.y +"
                    + " r.height / 2])(e.getBoundingClientRect())))(document.querySelector(`"
                    + selector
                    + "`))")
            .split(",");
    for (String type : List.of("mousePressed", "mouseReleased")) {
      send(
          "Input.dispatchMouseEvent",
          Map.of(
              "type",
              type,
              "x",
              Double.valueOf(at[0]),
              "y",
              Double.valueOf(at[1]),
              "button",
              "left",
              "clickCount",
              1));
    }
  }

  void type(String keys) throws Exception {
    for (String key : keys.split("")) {
      send("Input.dispatchKeyEvent", Map.of("type", "keyDown", "key", key, "text", key));
    }
  }

  @Override
  public void close() throws InterruptedException {
    List<ProcessHandle> all =
        Stream.concat(process.descendants(), Stream.of(process.toHandle())).toList();
    all.forEach(ProcessHandle::destroyForcibly);
    process.waitFor();
  }
}
