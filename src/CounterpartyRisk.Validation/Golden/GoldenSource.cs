using CounterpartyRisk.Data;
using CounterpartyRisk.Engine.Definitions;

namespace CounterpartyRisk.Validation.Golden;

/// <summary>A golden file that has not been read, and the only files from which its cases may take tables.</summary>
/// <param name="RuleFile">The golden file.</param>
/// <param name="Neighbours">The files of its rules folder.</param>
internal sealed record GoldenSource(RuleFile RuleFile, IEnumerable<RuleFile> Neighbours)
{
    public DataFile File => new(RuleFile.Path, RuleFile.Open);

    /// <summary>
    /// The file that a case names, from the golden file's folder. The disk is not asked, so no name leads outside.
    /// </summary>
    public DataFile? Beside(string name)
    {
        var parts = RuleFile.Name.Split('/').SkipLast(1).ToList();
        foreach (var part in name.Split('/', '\\').Where(part => part != "."))
        {
            if (part == ".." && parts is [.., not ".."])
            {
                parts.RemoveAt(parts.Count - 1);
            }
            else
            {
                parts.Add(part);
            }
        }

        var wanted = string.Join('/', parts);
        var found = Neighbours.Where(file => file.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase))
            .MinBy(file => file.Name != wanted);
        return found is null ? null : new(found.Path, found.Open);
    }
}
