/* @name GetBook */
select * from books where id = :id!;
