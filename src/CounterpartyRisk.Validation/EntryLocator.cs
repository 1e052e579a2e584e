using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Validation;

/// <summary>Leads from a place in a file back to the entry that is written there.</summary>
internal static class EntryLocator
{
    public static bool Holds(this Entry entry, TextSpan place) =>
        entry.Span.File == place.File
            && Math.Min(entry.Span.Start, entry.Node.Span.Start) <= place.Start
            && place.Start < entry.Node.Span.End;
}
