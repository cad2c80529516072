package org.evenhand.platform.jobs;

import com.github.kagkarlsson.scheduler.task.Execution;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import javax.sql.DataSource;

/**
 * Adds and removes rows of db-scheduler's table. Its own client looks before it inserts, and in a race the failed insert
 * would abort the caller's whole transaction.
 */
record JobTable(DataSource dataSource, String name) {
    void add(String jobName, String id, Instant when) {
        update("""
                insert into %s as job (task_name, task_instance, execution_time) values (?, ?, ?)
                on conflict (task_name, task_instance) do update
                set run_again_at = least(job.run_again_at, excluded.execution_time) where job.picked
                """, jobName, id, when.atOffset(ZoneOffset.UTC));
    }

    /** Removes a finished job, or queues it afresh if it was asked for while it ran. */
    void finish(Execution run) {
        String thisRun = " where task_name = ? and task_instance = ? and version = ?";
        Object[] key = {run.getTaskName(), run.getId(), run.version};
        if (update("delete from %s" + thisRun + " and run_again_at is null", key) == 0) {
            update("""
                    update %s set execution_time = run_again_at, run_again_at = null, picked = false, picked_by = null,
                    last_heartbeat = null, consecutive_failures = 0, version = version + 1
                    """ + thisRun, key);
        }
    }

    private int update(String sql, Object... values) {
        try (Connection connection = dataSource.getConnection();
                PreparedStatement statement = connection.prepareStatement(sql.formatted(name))) {
            for (int i = 0; i < values.length; i++) {
                statement.setObject(i + 1, values[i]);
            }
            return statement.executeUpdate();
        } catch (SQLException e) {
            throw new IllegalStateException("Could not write to " + name, e);
        }
    }
}
