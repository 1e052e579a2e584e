using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Data;

/// <summary>What the readers of files ask about an input's declaration.</summary>
internal static class InputFieldExtensions
{
    /// <summary>Whether a column only names rows in findings, so that no file may fail because of it.</summary>
    public static bool IsOptionalLabel(this InputField field) => field is { IsLabel: true, IsRequired: false };

    /// <summary>Whether its values come from a short list: its choices, or yes and no.</summary>
    public static bool HasChoices(this InputField field) => field.Choices.Count > 0 || field.Kind == ValueKind.Flag;
}
