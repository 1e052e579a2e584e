using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Definitions;

namespace CounterpartyRisk.Data.Xbrl;

/// <summary>An XBRL instance as the inputs of a run. It gives each table of which it has a fact.</summary>
internal sealed class InstanceInputs(DataFile file, ReadOptions options)
{
    /// <summary>The date of the first context that has one.</summary>
    public DateOnly? AsOf { get; } = InstanceReader
        .Items(file, new HashSet<XmlName>(), options.Limits, options.Cancellation)
        .OfType<Context>()
        .Select(context => context.Subject.Date)
        .FirstOrDefault(date => date is not null);

    public RunInputs For(Rulebook rulebook)
    {
        var content = FactCollector.Read(file, rulebook.Tables, options.Limits, options.Cancellation);
        var inputs = new RunInputs();
        inputs.Findings.AddRange(content.Findings);
        var entry = file.Entry(options.Cancellation);
        foreach (var (name, rows) in content.Tables.Where(table => table.Value.Length > 0))
        {
            inputs.SetTable(name, new InstanceTable(entry, rows, content));
        }

        if (inputs.Tables.Count == 0)
        {
            throw file.Refusal(
                XbrlCodes.NoFacts,
                $"this is an XBRL instance, but '{rulebook.Id}' takes none of its facts.",
                content.Tables.Count == 0
                    ? "run a rulebook that says where its tables stand in an instance."
                    : "give an instance that holds its tables.");
        }

        return inputs;
    }
}
