/** As much of the `vscode` module as the extension and its language client use, and handles to play the user with. */
export function createStandIn(defaults) {
  class Disposable {
    constructor(dispose) {
      this.dispose = dispose;
    }
  }
  class EventEmitter {
    listeners = new Set();
    event = (listener, self, disposables) => {
      const bound = listener.bind(self);
      this.listeners.add(bound);
      const subscription = new Disposable(() => this.listeners.delete(bound));
      disposables?.push(subscription);
      return subscription;
    };
    fire = (value) => [...this.listeners].forEach((listener) => listener(value));
    dispose = () => this.listeners.clear();
  }
  class Range {
    constructor(line, character, endLine, endCharacter) {
      this.start = { line, character };
      this.end = { line: endLine, character: endCharacter };
    }
  }
  const record = (...names) =>
    class {
      constructor(...values) {
        names.forEach((name, index) => (this[name] = values[index]));
      }
    };
  const uriOf = (text) => ({ scheme: text.split(":")[0], toString: () => text });

  const emitters = {};
  const emitter = (name) => (emitters[name] ??= new EventEmitter());
  const providers = {};
  const diagnostics = new Map();
  const decorations = new Map();
  const problems = [];
  const settings = { ...defaults };

  /** Every `onDid…` is an event, and every `register…` is noted. */
  const namespace = (members) =>
    new Proxy(members, {
      get(target, name) {
        if (name in target) return target[name];
        if (/^on(Did|Will)/.test(name)) return emitter(name).event;
        if (!/^register/.test(name)) return undefined;
        return (_selector, provider) => ((providers[name] = provider), new Disposable(() => delete providers[name]));
      },
    });
  const ignore = () => {};
  const complain = async (message) => void problems.push(message);
  const match = (selector, document) =>
    [selector].flat().some((filter) => (filter.language ?? filter) === document.languageId) ? 10 : 0;
  const codeActionKind = (value) => ({ value, append: (part) => codeActionKind(value ? `${value}.${part}` : part) });

  const vscode = {
    ...Object.fromEntries(
      ["CodeLens", "DocumentLink", "CallHierarchyItem", "TypeHierarchyItem", "SymbolInformation", "InlayHint"].map(
        (name) => [name, record()],
      ),
    ),
    version: "1.91.0",
    env: { appName: "Stand-in", language: "en" },
    Disposable,
    EventEmitter,
    Range,
    CancellationError: class extends Error {},
    CancellationTokenSource: class {
      token = { isCancellationRequested: false, onCancellationRequested: () => new Disposable(ignore) };
      cancel = ignore;
      dispose = ignore;
    },
    CodeAction: record("title"),
    CompletionItem: record("label"),
    Diagnostic: record("range", "message", "severity"),
    Hover: record("contents", "range"),
    MarkdownString: record("value"),
    ThemeColor: record("id"),
    Uri: { parse: uriOf },
    CodeActionKind: { Empty: codeActionKind(""), QuickFix: codeActionKind("quickfix") },
    DiagnosticSeverity: { Error: 0, Warning: 1, Information: 2, Hint: 3 },
    DecorationRangeBehavior: { ClosedClosed: 1 },
    LogLevel: { Off: 0, Trace: 1, Debug: 2, Info: 3, Warning: 4, Error: 5 },
    commands: namespace({}),
    languages: namespace({
      match,
      createDiagnosticCollection: () => ({
        set: (uri, list) => diagnostics.set(`${uri}`, list),
        delete: (uri) => diagnostics.delete(`${uri}`),
        dispose: () => diagnostics.clear(),
      }),
    }),
    workspace: namespace({
      textDocuments: [],
      getConfiguration: (section) => ({
        get(key, fallback) {
          const name = section ? `${section}.${key}` : key;
          const below = Object.entries(settings).filter(([setting]) => setting.startsWith(`${name}.`));
          if (!below.length) return settings[name] ?? fallback;
          return Object.fromEntries(below.map(([setting, value]) => [setting.slice(name.length + 1), value]));
        },
      }),
    }),
    window: namespace({
      visibleTextEditors: [],
      tabGroups: namespace({ all: [] }),
      showErrorMessage: complain,
      createOutputChannel: () =>
        namespace({ logLevel: 3, trace: ignore, info: ignore, warn: complain, error: complain, dispose: ignore }),
      createTextEditorDecorationType(style) {
        const type = { style, dispose: () => decorations.delete(type) };
        return type;
      },
    }),
  };

  /** Opens a document of one line in the only editor. */
  function open(text, languageId) {
    const document = { uri: uriOf("untitled:one"), languageId, version: 1, getText: () => text };
    vscode.workspace.textDocuments.push(document);
    vscode.window.visibleTextEditors = [{ document, setDecorations: (type, ranges) => decorations.set(type, ranges) }];
    emitter("onDidOpenTextDocument").fire(document);
    emitter("onDidChangeVisibleTextEditors").fire(vscode.window.visibleTextEditors);
    return {
      document,
      replace(old, replacement) {
        const start = text.indexOf(old);
        const range = new Range(0, start, 0, start + old.length);
        text = text.replace(old, replacement);
        document.version++;
        const contentChanges = [{ range, rangeLength: old.length, text: replacement }];
        emitter("onDidChangeTextDocument").fire({ document, contentChanges });
      },
      /** Each decorated piece of the text, with its style. */
      painted: () =>
        Object.fromEntries(
          [...decorations].flatMap(([{ style }, ranges]) =>
            ranges.map(({ start, end }) => [
              text.slice(start.character, end.character),
              style.color?.id ?? style.fontWeight ?? style.fontStyle,
            ]),
          ),
        ),
      diagnostics: () => diagnostics.get(`${document.uri}`),
    };
  }

  function configure(name, value) {
    settings[name] = value;
    emitter("onDidChangeConfiguration").fire({ affectsConfiguration: (section) => name.startsWith(section) });
  }

  return { vscode, providers, problems, open, configure };
}
