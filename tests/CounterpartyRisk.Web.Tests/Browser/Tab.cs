using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace CounterpartyRisk.Web.Tests.Browser;

/// <summary>
/// A calculator's page. On closing it requires that there was no console error, no alert and no outside request.
/// </summary>
internal sealed class Tab : IAsyncDisposable
{
    private readonly ConcurrentQueue<string> mishaps = [];
    private readonly string url;

    static Tab() => Assertions.SetDefaultExpectTimeout(30_000);

    public Tab(IPage page, string url)
    {
        (Page, this.url) = (page, url);
        page.Console += (_, message) => Note(message.Type is "error" or "warning", message.Text);
        page.PageError += (_, error) => Note(true, error);
        page.Dialog += (_, dialog) => Note(true, dialog.Message);
        page.Request += (_, request) =>
            Note(!request.Url.Replace("blob:", "").StartsWith($"{url}/", StringComparison.Ordinal), request.Url);
    }

    public IPage Page { get; }

    public ILocator Headline => this[".headline dd"].First;

    public ILocator this[string selector] => Page.Locator(selector);

    public Task GoTo(string id) => Page.GotoAsync($"{url}/rulebooks/{id}");

    public ILocator Field(string label) => Page.GetByLabel(label, new() { Exact = true });

    public Task Press(string button) =>
        Page.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).ClickAsync();

    /// <summary>Waits until the main figure is this one, and is not marked as out of date.</summary>
    public Task ShouldShow(string figure) =>
        Assertions.Expect(this["#summary[data-status=current] .headline dd"].First)
            .ToHaveTextAsync(new Regex($"^€?{Regex.Escape(figure)}$"));

    public async Task Paste(ILocator cell, string text)
    {
        await cell.FocusAsync();
        await Page.Context.GrantPermissionsAsync(["clipboard-read", "clipboard-write"]);
        await Page.EvaluateAsync("text => navigator.clipboard.writeText(text)", text);
        await Page.Keyboard.PressAsync("ControlOrMeta+V");
    }

    public async Task Drop(string selector, string name, string text)
    {
        var dataTransfer = await Page.EvaluateHandleAsync(
            "([name, text]) => { const files = new DataTransfer(); files.items.add(new File([text], name)); "
                + "return files; }",
            new[] { name, text });
        await this[selector].DispatchEventAsync("drop", new { dataTransfer });
    }

    public async Task Choose(ILocator button, params (string Name, byte[] Bytes)[] files)
    {
        var chooser = await Page.RunAndWaitForFileChooserAsync(() => button.ClickAsync());
        await chooser.SetFilesAsync(files.Select(
            file => new FilePayload { Name = file.Name, MimeType = "application/octet-stream", Buffer = file.Bytes }));
    }

    /// <summary>Reloads the page once the browser has stored the work.</summary>
    public async Task Reload()
    {
        await Page.WaitForFunctionAsync("() => dispatchEvent(new Event('beforeunload', { cancelable: true }))");
        await Page.ReloadAsync();
    }

    public async Task<(string Name, byte[] Bytes)> Download(ILocator button)
    {
        var download = await Page.RunAndWaitForDownloadAsync(() => button.ClickAsync());
        return (download.SuggestedFilename, await File.ReadAllBytesAsync(await download.PathAsync()));
    }

    public async ValueTask DisposeAsync()
    {
        await Page.CloseAsync();
        mishaps.ShouldBeEmpty();
    }

    private void Note(bool isMishap, string text)
    {
        if (isMishap)
        {
            mishaps.Enqueue(text);
        }
    }
}
