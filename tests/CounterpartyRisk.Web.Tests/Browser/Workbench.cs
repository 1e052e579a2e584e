using Microsoft.Playwright;

namespace CounterpartyRisk.Web.Tests.Browser;

[CollectionDefinition(nameof(Workbench))]
public sealed class SharedWorkbench : ICollectionFixture<Workbench>;

/// <summary>One server and one browser for all the tests. The browser starts when a test first needs it.</summary>
public sealed class Workbench : IAsyncLifetime
{
    private readonly Lazy<Task<(IPlaywright Driver, IBrowser Browser)>> started = new(async () =>
    {
        var driver = await Playwright.CreateAsync();
        return (driver, await driver.Chromium.LaunchAsync(
            new() { ExecutablePath = InstalledPrograms.PathOf(InstalledProgram.Chromium) }));
    });

    public TestServer Server { get; } = new();

    public Task InitializeAsync() => Server.InitializeAsync();

    public async Task DisposeAsync()
    {
        if (started.IsValueCreated)
        {
            var (driver, browser) = await started.Value;
            await browser.DisposeAsync();
            driver.Dispose();
        }

        await Server.DisposeAsync();
    }

    internal async Task<Tab> Open(string id, TestServer? server = null, int width = 1366)
    {
        var page = await (await started.Value).Browser.NewPageAsync(
            new() { ViewportSize = new() { Width = width, Height = 900 } });
        var tab = new Tab(page, (server ?? Server).Url);
        await tab.GoTo(id);
        return tab;
    }
}
