namespace CounterpartyRisk.Data.Tests;

public sealed class OutputFileTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_file_takes_the_place_of_an_older_one()
    {
        var path = folder.Write("out.txt", "old");

        OutputFile.Write(path, [], stream => stream.Write("new"u8));

        Contents().ShouldBe(["new"]);
    }

    [Fact]
    public void Work_that_stops_leaves_the_older_file_and_no_draft()
    {
        var path = folder.Write("out.txt", "old");

        Should.Throw<OperationCanceledException>(() => OutputFile.Write(path, [], stream =>
        {
            stream.Write("half"u8);
            throw new OperationCanceledException();
        }));

        Contents().ShouldBe(["old"]);
    }

    [Fact]
    public void An_input_is_never_written_over_by_any_name_or_however_late_it_is_found()
    {
        var (path, found) = (folder.Write("data/in.csv", "old"), new List<string>());

        Sample.Refused(
            () => Write(folder.PathOf("data") + "/../data/in.csv", [path], () => { }), "this file is an input");
        Sample.Refused(() => Write(path, found, () => found.Add(path)), "this file is an input");
        if (!OperatingSystem.IsWindows())
        {
            var link = Directory.CreateSymbolicLink(folder.PathOf("link"), "data");
            Sample.Refused(() => Write(Path.Join(link.FullName, "in.csv"), [path], () => { }), "this file is an input");
            link.Delete();
        }

        Contents().ShouldBe(["old"]);
    }

    [Fact]
    public void A_place_that_cannot_take_a_file_is_refused()
    {
        Sample.Refused(
            () => Write(folder.PathOf("absent/out.txt"), [], () => { }), "the folder for this file does not exist");
        Sample.Refused(() => Write(folder.Path, [], () => { }), "not the name of a file");
    }

    private static string Write(string path, IEnumerable<string> inputs, Action work)
    {
        OutputFile.Write(path, inputs, _ => work());
        return path;
    }

    private string[] Contents() =>
        [.. Directory.EnumerateFiles(folder.Path, "*", SearchOption.AllDirectories).Select(File.ReadAllText)];
}
