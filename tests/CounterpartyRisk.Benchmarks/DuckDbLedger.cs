using DuckDB.NET.Data;

namespace CounterpartyRisk.Benchmarks;

/// <summary>
/// type2-ageing as one query. It runs in a process of its own, which this program starts with <see cref="Argument"/>.
/// </summary>
internal static class DuckDbLedger
{
    public const string Argument = "duckdb";

    // It avoids the FILTER clause, which makes DuckDB slower here.
    private const string Query = """
        with ledger as (
            select *, greatest(gross - collateral, 0) as lgd, lgd * if(overdue, 0.90, 0.15) as charge
            from read_csv($file, header = true, auto_detect = false,
                columns = { category: 'VARCHAR', overdue: 'BOOLEAN',
                    gross: 'DECIMAL(18,2)', collateral: 'DECIMAL(18,2)' })
        ), totals as (
            select sum(if(overdue, lgd, 0)) as overdue_lgd, sum(lgd) - overdue_lgd as current_lgd,
                sum(gross) as gross_total, sum(collateral) as collateral_total,
                count_if(gross <> 0 or collateral <> 0) as entered, count_if(lgd > 0) as chargeable,
                count_if(lgd = 0 and gross > 0) as covered, count_if(gross < 0) as credits,
                max(charge) as largest, arg_max(category, charge) as category, arg_max(overdue, charge) as late,
                sum(if(overdue and category <> 'intermediary', lgd, 0)) as others
            from ledger
        )
        select concat_ws(',', current_lgd * 0.15 + overdue_lgd * 0.90, current_lgd, overdue_lgd,
            current_lgd * 0.15, overdue_lgd * 0.90,
            gross_total, collateral_total, entered, chargeable, covered, largest, category,
            if(late, 'overdue', 'current'), others * 0.75, credits)
        from totals
        """;

    /// <summary>The outputs, between commas.</summary>
    public static string Run(string file)
    {
        using var connection = new DuckDBConnection("DataSource=:memory:");
        connection.Open();
        using var command = connection.CreateCommand();
        command.CommandText = Query;
        command.Parameters.Add(new DuckDBParameter("file", file));
        return (string)command.ExecuteScalar()!;
    }
}
