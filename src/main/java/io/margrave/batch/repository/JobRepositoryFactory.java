package io.margrave.batch.repository;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.sql.SQLException;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.repository.support.JdbcJobRepositoryFactoryBean;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.util.ReflectionUtils;

/**
 * Spring Batch's JDBC repository, with a transaction around each call. Its own factory gets that from Spring AOP, which
 * loads Reactor with it: some 300 classes at each start.
 */
final class JobRepositoryFactory extends JdbcJobRepositoryFactoryBean {
    private JobRepositoryFactory() {}

    @SuppressWarnings("NullAway") // a call may give null, and so may its transaction
    static JobRepository over(Database database, JdbcTemplate sql) throws SQLException {
        DataSourceTransactionManager transactions = new DataSourceTransactionManager(database.dataSource());
        JobRepositoryFactory factory = new JobRepositoryFactory();
        factory.setDataSource(database.dataSource());
        factory.setJdbcOperations(sql);
        factory.setDatabaseType(database.type());
        factory.setTransactionManager(transactions);
        factory.setSerializer(new JsonContexts());
        try {
            factory.afterPropertiesSet();
        } catch (Exception e) {
            throw new SQLException("The job repository could not be set up.", e);
        }
        Object target = factory.getTarget();
        TransactionTemplate usual = new TransactionTemplate(transactions);
        // Our lock already keeps out a second run, and SERIALIZABLE would make two dates fail each other.
        TransactionTemplate creating = new TransactionTemplate(transactions);
        creating.setIsolationLevel(TransactionDefinition.ISOLATION_READ_COMMITTED);
        InvocationHandler each =
                (proxy, method, arguments) -> (method.getName().startsWith("create") ? creating : usual)
                        .execute(status -> ReflectionUtils.invokeMethod(method, target, arguments));
        // H2 can save half of one transaction as it commits another: see H2Leftovers.
        InvocationHandler inTurn = (proxy, method, arguments) -> {
            synchronized (target) {
                return each.invoke(proxy, method, arguments);
            }
        };
        InvocationHandler handler = database instanceof H2Database ? inTurn : each;
        return (JobRepository) Proxy.newProxyInstance(
                JobRepository.class.getClassLoader(), new Class<?>[] {JobRepository.class}, handler);
    }
}
