using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Inputs;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Data;

/// <summary>All the inputs of a run in one file.</summary>
public sealed class InputFile
{
    private readonly Func<Rulebook, RunInputs> read;

    private InputFile(DateOnly? asOf, Func<Rulebook, RunInputs> read) => (AsOf, this.read) = (asOf, read);

    /// <summary>The reporting date, if the file gives one.</summary>
    public DateOnly? AsOf { get; }

    /// <summary>Opens a file. Tables that it names are looked for beside it.</summary>
    /// <exception cref="RulebookException">The file cannot be read.</exception>
    public static InputFile Open(string path, ReadOptions? options = null) =>
        Open(DataFile.At(path), name => DataFile.At(Path.Combine(Path.GetDirectoryName(path) ?? "", name)), options ?? ReadOptions.Default);

    /// <summary>The inputs as a rulebook takes them. Each call gives new ones, which may be added to.</summary>
    /// <exception cref="RulebookException">The file does not fit the rulebook.</exception>
    public RunInputs For(Rulebook rulebook) => read(rulebook);

    /// <summary>The sample inputs in a rulebook's folder, if it has any.</summary>
    internal static InputFile? ExampleOf(RulebookLibrary library, string id)
    {
        return Find("inputs.yaml") is { } file ? Open(file, Find, ReadOptions.Default) : null;

        DataFile? Find(string name) =>
            library.FilesOf(id).FirstOrDefault(file => file.Name == $"{id}/example/{name}") is { } found ? new(found.Path, found.Open) : null;
    }

    /// <summary>Opens a file. A table may be given as the name of another, if <paramref name="beside"/> finds it.</summary>
    internal static InputFile Open(DataFile file, Func<string, DataFile?> beside, ReadOptions options)
    {
        var problems = new List<Diagnostic>();
        var root = YamlReader.Read(SourceFile.Read(file.Name, file.Open, int.MaxValue), options.Limits, problems);
        return root is null || problems.Count > 0
            ? throw new RulebookException(problems)
            : FromYaml(root["inputs"] ?? root, root.Scalar("as_of"), beside, options);
    }

    /// <summary>The inputs that a block of YAML or JSON gives by name, as in a golden case or a request.</summary>
    internal static InputFile FromYaml(YamlNode? values, YamlScalar? asOf, Func<string, DataFile?> beside, ReadOptions options) => new(
        asOf is null ? null : DateOnly.Parse(asOf.Text, CultureInfo.InvariantCulture),
        rulebook =>
        {
            var inputs = new RunInputs();
            foreach (var (key, node) in values?.Pairs ?? [])
            {
                _ = node switch
                {
                    YamlScalar name when rulebook.Tables.Any(table => table.Name == key.Text) => inputs.SetTable(key.Text, TableFile.Open(
                        beside(name.Text) ?? throw new RulebookException(name.Span.Error(Codes.Unreadable, "there is no such file.")), options)),
                    YamlScalar value => inputs.Set(key.Text, value.IsNull ? null : value.Text, value.Span),
                    _ => inputs.SetTable(key.Text, new NamedRows(node.Items.Select(Row))),
                };
            }

            return inputs;
        });

    private static (IReadOnlyList<string>, IReadOnlyList<object?>) Row(YamlNode row) =>
        ([.. row.Pairs.Select(cell => cell.Key.Text)], [.. row.Pairs.Select(cell => row.TextOf(cell.Key.Text))]);
}
